import { expect } from '@open-wc/testing';
import { Command } from '../../../src/command/command.js';
import { allFeatures } from '../../../src/data-grid/features/all.js';
import { byRole, textOf } from '../../support/dom.js';
import { mountWith } from '../../support/grid-parts.js';
import { click, press, type } from '../../support/input.js';
import { shows } from '../../support/page.js';

const mountAlone = (name, properties = {}) =>
  mountWith({ include: allFeatures.filter((each) => each.name === name), ...properties });

describe('each editing feature of the data grid, alone on the core', () => {
  it('rowLocks', async () => {
    const grid = await mountAlone('rowLocks', { rowReadOnly: (town) => town.name === 'Bonn' });
    expect(grid.rows.map((row) => row.ariaDescription)).to.eql([null, 'Read-only', null]);
    expect(grid.part('lock', 1).checkVisibility()).to.equal(true);
  });

  it('mutations', async () => {
    const grid = await mountAlone('mutations', { rowReadOnly: (town) => town.name === 'Bonn' });
    expect(grid.element.removeItems([1, 2])).to.equal(1);
    await shows(() => grid.column(), ['Bonn', 'Bern']);
    expect(textOf(grid.part('edit-bar'))).to.equal('1 read-only row stays.');
    await click(grid.cell(1));
    await press('Escape', 'Control+z');
    await shows(() => [grid.column(), grid.part('edit-bar')], [['Zug', 'Bonn', 'Bern'], undefined]);
  });

  it('rowStatus', async () => {
    const validateRow = ({ size }) => ({ size: size < 100 && 'Too small.' });
    const grid = await mountAlone('rowStatus', { validateRow });
    expect([grid.cell(0, 2).ariaInvalid, grid.cell(1, 2).ariaInvalid]).to.eql(['true', null]);
    await click(grid.cell(0));
    await shows(() => textOf(grid.part('validation-message')), 'Too small.');
  });

  it('range', async () => {
    const grid = await mountAlone('range');
    await grid.drag(grid.cell(0, 0), grid.cell(1, 1));
    const selected = grid.table.querySelectorAll('[role=gridcell][aria-selected=true]');
    expect([...selected].map(textOf)).to.eql(['Zug', 'CH', 'Bonn', 'DE']);
  });

  it('clipboard', async () => {
    const grid = await mountAlone('clipboard');
    const field = grid.element.parentElement.appendChild(document.createElement('textarea'));
    await click(grid.cell(0, 1));
    await press('Shift+ArrowRight', 'Control+c');
    field.focus();
    await press('Control+v');
    expect(field.value.trim()).to.equal('CH\t30');
  });

  it('editing', async () => {
    const grid = await mountAlone('editing', { editable: true });
    await click(grid.cell(0));
    await type('Chur');
    await press('Enter', 'Delete');
    await shows(() => grid.column(), ['Chur', '', 'Bern']);
  });

  it('newRow', async () => {
    const grid = await mountAlone('newRow', { allowAdd: true, createItem: () => ({ id: 4 }) });
    await click(grid.cell(3));
    await type('Graz');
    await press('Enter');
    await shows(() => grid.column(), ['Zug', 'Bonn', 'Bern', 'Graz']);
  });

  it('fill', async () => {
    const grid = await mountAlone('fill', { editable: true });
    await click(grid.cell(0));
    await press('Shift+ArrowDown', 'Control+d');
    await shows(() => grid.column(), ['Zug', 'Zug', 'Bern']);
  });

  it('rowCommands', async () => {
    const execute = (town) => grid.element.removeItems([town.id]);
    const commands = [new Command({ label: 'Remove', execute })];
    const columns = ['name', { header: 'Actions', commands }];
    const grid = await mountAlone('rowCommands', { columns });
    await click(byRole(grid.row(1), 'button', 'Remove'));
    await shows(() => grid.column(), ['Zug', 'Bern']);
  });

  it('reorder', async () => {
    const grid = await mountAlone('reorder', { reorderable: true });
    await click(grid.cell(0));
    await press('Alt+ArrowDown');
    await shows(() => grid.column(), ['Bonn', 'Zug', 'Bern']);
    await press('Control+z');
    await shows(() => grid.column(), ['Zug', 'Bonn', 'Bern']);
  });
});
