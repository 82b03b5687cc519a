import { expect } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { Command } from '../../src/command/index.js';
import { byRole, eventually, record } from '../support/dom.js';
import { cities, mountCities, mountGrid, numbered } from '../support/grid.js';
import { click, pointIn, press } from '../support/input.js';
import { shows } from '../support/page.js';

const boxIn = (grid, row) => byRole(grid.row(row), 'checkbox');

describe('data grid row selection', () => {
  it('follows clicks and arrows, with one event each and none for a property', async () => {
    const grid = await mountCities();
    const events = record(grid.element, 'x-selection-change');
    await click(grid.cell(1));
    await press('ArrowDown', 'ArrowRight');
    expect(grid.selected).to.eql(['Bern']);
    await grid.set({ selectedKeys: [5] });
    expect(grid.selected).to.eql(['Bonn']);
    expect(events).to.have.length(2);
  });

  it('extends with Shift and toggles with Control and Space', async () => {
    const grid = await mountCities({ selectionMode: 'multiple' });
    await click(grid.cell(0));
    await click(grid.cell(2), { keys: ['Shift'] });
    await click(grid.cell(1), { keys: ['Control'] });
    await shows(() => grid.selected, ['Zürich', 'Bern']);
    await press('Control+ArrowDown', 'Control+ArrowDown', ' ', 'Shift+ArrowDown');
    await shows(() => grid.selected, ['Graz', 'Bonn']);
  });

  it('selects by check box, and not by moving about', async () => {
    const grid = await mountCities({ selectionMode: 'checkbox' });
    await click(boxIn(grid, 1));
    await click(grid.cell(3));
    await press('ArrowDown', ' ');
    await shows(() => grid.selected, ['Berlin', 'Bonn']);
    expect(boxIn(grid, -1).ariaChecked).to.equal('mixed');
    await click(boxIn(grid, -1));
    await shows(() => [grid.selected.length, boxIn(grid, -1).ariaChecked], [5, 'true']);
    await press(' ');
    await shows(() => grid.selected, []);
  });

  it('selects all of 200,000 rows without reading their keys', async () => {
    let reads = 0;
    const itemKey = (row) => (reads++, row.id);
    const grid = await mountGrid({ items: numbered(200_000), itemKey, selectionMode: 'checkbox' });
    reads = 0;
    await click(boxIn(grid, -1));
    await click(boxIn(grid, 2));
    await shows(() => boxIn(grid, -1).ariaChecked, 'mixed');
    expect(reads).to.be.below(2000);
    expect(grid.element.selectedKeys).to.have.length(199_999);
  });

  it('selects only the filtered rows with Select all, and keeps hidden ones', async () => {
    const grid = await mountCities({ selectionMode: 'checkbox', filter: 'ber' });
    await click(boxIn(grid, -1));
    await grid.set({ filter: 'graz' });
    expect(boxIn(grid, -1).ariaChecked).to.equal('false');
    await click(boxIn(grid, -1));
    await grid.set({ filter: '' });
    expect(grid.selected).to.eql(['Berlin', 'Bern', 'Graz']);
  });

  it('leaves out disabled rows, and selects nothing in mode none', async () => {
    const grid = await mountCities({ selectionMode: 'multiple', itemDisabled: 'capital' });
    await click(grid.cell(1));
    expect(grid.selected).to.eql([]);
    await press('Control+a');
    await shows(() => grid.selected, ['Zürich', 'Graz', 'Bonn']);
    expect(grid.element.selectedKeys).to.eql([1, 4, 5]);
    await grid.set({ selectionMode: 'none', selectedKeys: [] });
    await click(grid.cell(0));
    expect(grid.rows.map((row) => row.ariaSelected)).to.eql(Array(5).fill(null));
  });

  it('runs the context menu on its row, and keeps focus when that row goes', async () => {
    const items = new CollectionView(cities);
    const remove = new Command({
      label: 'Remove',
      shortcut: 'Delete',
      execute: ({ id }) => items.remove(id),
    });
    const grid = await mountCities({ items, menu: [remove] });
    await click(grid.cell(1, 1), { button: 'right' });
    await shows(() => grid.selected, ['Berlin']);
    await click(grid.menuItem('Remove'));
    await shows(() => [grid.column()[1], grid.focus], ['Bern', [1, 1]]);
    await press('Shift+F10', 'Enter');
    await shows(() => [grid.column()[1], grid.focus], ['Graz', [1, 1]]);
    await press('Delete');
    await shows(() => grid.column(), ['Zürich', 'Bonn']);
  });

  it('finds the item at a point, and scrolls to a key', async () => {
    const grid = await mountGrid({ items: numbered(500) });
    grid.element.scrollToKey('300');
    await eventually(() => expect(grid.rowsInView).to.include(grid.row(300)));
    expect(grid.element.itemFromPoint(...pointIn(grid.cell(300))).id).to.equal(300);
  });
});
