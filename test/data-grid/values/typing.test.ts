import { expect } from '@open-wc/testing';
import { engine, itIf } from '../../support/browser.js';
import { sheet } from '../../support/grid-editing.js';
import { press, type } from '../../support/input.js';

const oneCell = (lang, v, column = {}) =>
  sheet({ lang, items: [{ id: 1, v }], columns: [{ field: 'v', width: 240, ...column }] });

describe('typing values', () => {
  // The driver's number pad has Num Lock off, and only Chromium's lifts that with Shift.
  for (const [name, column, v, value] of [
    ['the built-in editor', {}, 5, 1.25],
    ['an input of your own', { editor: 'input' }, 5, 1.25],
    ['a text column', {}, 'a', '1.250'],
  ]) {
    itIf(engine === 'chromium')(`takes the number pad's point in ${name}`, async () => {
      const cells = await oneCell('nl', v, column);
      await cells.goTo('A1');
      await press('Enter', 'Control+a', '1', 'Shift+NumpadDecimal', '2', '5', '0', 'Enter');
      await cells.expectValues('v', [value]);
    });
  }

  itIf(engine === 'chromium')("takes the number pad's point as the first key", async () => {
    const cells = await oneCell('de', 5);
    await cells.goTo('A1');
    await press('Shift+NumpadDecimal', '2', '5', 'Enter');
    await cells.expectValues('v', [0.25]);
  });

  it('reads an Austrian amount', async () => {
    const cells = await oneCell('de-AT', 5, { format: { style: 'currency', currency: 'EUR' } });
    await cells.enter('A1', '2.500');
    await cells.expectValues('v', [2500]);
  });

  it('changes the day of a Thai date', async () => {
    const cells = await oneCell('th', '2025-03-04T14:30:00');
    await cells.goTo('A1');
    await press('Enter', 'Home', 'Delete', 'Delete');
    await type('5');
    await press('Enter');
    await cells.expectValues('v', ['2025-03-05T14:30:00']);
  });

  it('keeps an object, and says so when text would replace it', async () => {
    const zed = { id: 7, name: 'Zed' };
    const cells = await oneCell('en', zed);
    await cells.goTo('A1');
    await press('Control+c', 'Control+v');
    await cells.enter('A1', 'Amy');
    expect(cells.editor.ariaInvalid).to.equal('true');
    expect(cells.values('v')[0]).to.equal(zed);
  });

  it('keeps decimal text as text through a number field', async () => {
    const editor = () => Object.assign(document.createElement('input'), { type: 'number' });
    const cells = await oneCell('en', '20.25', { editor });
    await cells.goTo('A1');
    await press('Enter', 'Control+a', '3', '.', '5', '0', 'Enter');
    await cells.expectValues('v', ['3.50']);
  });
});
