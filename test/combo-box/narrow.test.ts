import { expect } from '@open-wc/testing';
import { comboBox } from '../support/combo-box.js';

describe('narrow combo box', () => {
  for (const width of [60, 70, 80, 120]) {
    it(`shows its value in ${width} pixels`, async () => {
      const attributes = `filter-mode="none" value="kg" style="width: ${width}px"`;
      const { field } = await comboBox(attributes, { items: ['kg'] });
      expect(field.clientWidth).to.be.at.least(Math.max(28, field.scrollWidth));
    });
  }
});
