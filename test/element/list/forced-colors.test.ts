import { expect } from '@open-wc/testing';
import { Command } from '../../../src/command/index.js';
import { can, emulateMedia, itIf } from '../../support/browser.js';
import { allByPart, byRole } from '../../support/dom.js';
import { mountSelector } from '../../support/file-selector.js';
import { partColumns, sheet } from '../../support/grid-editing.js';
import { press } from '../../support/input.js';

const coloursOf = (element) => {
  const { color, backgroundColor } = getComputedStyle(element);
  return [color, backgroundColor];
};

describe('forced colours', () => {
  itIf(can.emulateMedia)('keep the button and the editor of a selected row readable', async () => {
    await emulateMedia({ 'forced-colors': 'active' });
    const commands = [new Command({ label: 'Remove', execute() {} })];
    const grid = await sheet({ columns: [...partColumns(), { header: 'Actions', commands }] });
    await grid.goTo('A1');
    const row = allByPart(grid.grid, 'selected-row')[0];
    expect(coloursOf(byRole(row, 'button', 'Remove'))).to.eql(coloursOf(row));
    await press('F2');
    expect(coloursOf(grid.editor)).to.eql(coloursOf(row));
  });

  itIf(can.emulateMedia)('reach icons that have a colour of their own', async () => {
    await emulateMedia({ 'forced-colors': 'active' });
    const { part } = await mountSelector();
    const field = part('field');
    expect(coloursOf(field.querySelector('svg'))[0]).to.equal(coloursOf(field)[0]);
  });
});
