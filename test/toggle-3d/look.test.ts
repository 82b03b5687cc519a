import { expect } from '@open-wc/testing';
import { bevelStyles } from '../../src/toggle-3d/index.js';
import { can, emulateMedia, itIf } from '../support/browser.js';
import { click, press } from '../support/input.js';
import { faceOf, labelOf, mountToggles } from '../support/toggle-3d.js';

/** The colours of the top left and the bottom right edge. */
const edgesOf = (element) =>
  getComputedStyle(element)
    .boxShadow.match(/rgba?\(.*?\)/g)
    .slice(0, 2);

describe('the look of x-toggle-3d', () => {
  it('swaps translucent white and black edges and shifts the label by a pixel', async () => {
    const { toggle } = await mountToggles('<x-toggle-3d>Bold</x-toggle-3d>');
    const [light, dark] = edgesOf(faceOf(toggle));
    expect(light).to.match(/^rgba\(255, 255, 255, 0\.\d+\)$/);
    expect(dark).to.match(/^rgba\(0, 0, 0, 0\.\d+\)$/);
    const before = labelOf(toggle).getBoundingClientRect();
    await click(toggle);
    const after = labelOf(toggle).getBoundingClientRect();
    expect(edgesOf(faceOf(toggle))).to.eql([dark, light]);
    expect([after.x - before.x, after.y - before.y]).to.eql([1, 1]);
  });

  it('takes depth and strength from tokens, as panels with the same style do', async () => {
    const { form, toggle } = await mountToggles(
      '<x-toggle-3d>Bold</x-toggle-3d><div class="x-raised"></div>',
    );
    document.adoptedStyleSheets = [bevelStyles.styleSheet];
    form.style.cssText = '--x-bevel-depth: 5px; --x-bevel-strength: 0.8';
    for (const element of [faceOf(toggle), form.lastElementChild]) {
      expect(getComputedStyle(element).boxShadow).to.contain('rgba(255, 255, 255, 0.8) 5px 5px');
    }
  });

  itIf(can.emulateMedia)('tells on, off, mixed and focus apart in forced colours', async () => {
    await emulateMedia({ 'forced-colors': 'active' });
    const { toggles } = await mountToggles(
      ['', '', 'checked', 'checked', 'indeterminate']
        .map((state) => `<x-toggle-3d ${state}>A</x-toggle-3d>`)
        .join(''),
    );
    const lookOf = (toggle) => {
      const { backgroundColor, outlineStyle } = getComputedStyle(faceOf(toggle));
      return [
        backgroundColor,
        outlineStyle,
        getComputedStyle(faceOf(toggle), '::after').borderTopStyle,
      ].join();
    };
    const looks = [0, 2, 4].map((index) => lookOf(toggles[index]));
    for (const index of [0, 2]) {
      toggles[index].focus();
      await press('Tab');
      looks.push(lookOf(toggles[index + 1]));
    }
    expect(new Set(looks).size).to.equal(5);
  });
});
