// A function that is made anew may mean other values, whatever its source text.
import { expect, nextFrame } from '@open-wc/testing';
import { eventually, focused, textOf } from '../support/dom.js';
import { mountGrid } from '../support/grid.js';
import { click, press, type } from '../support/input.js';

const COUNT = 1000;
const items = Array.from({ length: COUNT }, (_, id) => ({
  id,
  name: `Row ${id}`,
  2024: id,
  2025: 2 * (COUNT - id),
}));
const columnsFor = (year, onRead = () => {}) => [
  { field: 'name' },
  { id: 'sales', aggregate: 'sum', field: (row) => (onRead(), row[year]) },
];
const mount = (properties) =>
  mountGrid({ items, columns: columnsFor(2024), sort: [{ by: 'sales' }], ...properties });

describe('a column whose field is made anew', () => {
  it('is sorted and totalled anew, with scroll and selection kept', async () => {
    const grid = await mount({ selectionMode: 'multiple', selectedKeys: [3] });
    await grid.scrollTo({ top: 3010 });
    await grid.set({ columns: columnsFor(2025) });
    expect(grid.table.scrollTop).to.equal(3010);
    const row = grid.rowsInView[0].ariaRowIndex - 2;
    expect(grid.text(row)).to.equal(`Row ${COUNT - 1 - row}`);
    expect(textOf(grid.part('totals'))).to.contain('1,001,000');
    expect(grid.element.selectedKeys).to.eql([3]);
  });

  it('is filtered and grouped anew', async () => {
    const columnFilters = { sales: { operator: 'equals', value: 2 } };
    const grid = await mount({ columnFilters, groupBy: 'sales' });
    expect(grid.column()).to.eql(['2 1', 'Row 2']);
    await grid.set({ columns: columnsFor(2025) });
    expect(grid.column()).to.eql(['2 1', 'Row 999']);
  });

  it('keeps an open edit on its record', async () => {
    const grid = await mount({ items: items.slice(0, 4), editable: true });
    await click(grid.cell(0));
    await type('Fi');
    await grid.set({ columns: columnsFor(2025) });
    await type('rst');
    expect(focused().value).to.equal('First');
    await press('Enter');
    await eventually(() => expect(grid.column()).to.eql(['Row 3', 'Row 2', 'Row 1', 'First']));
  });

  it('costs a few passes for 100 renders, and ends with the last function', async () => {
    const many = Array.from({ length: 20 * COUNT }, (_, id) => ({ id, name: `Row ${id}`, a: id }));
    const last = many.length - 1;
    const grid = await mountGrid({
      items: many,
      sort: [{ by: 'sales' }],
      columns: columnsFor('a'),
    });
    let passes = 0;
    const render = (low) => {
      const field = ({ id }) => {
        passes += Number(id === last);
        return id === low ? -1 : id;
      };
      grid.element.columns = [{ field: 'name' }, { id: 'sales', aggregate: 'sum', field }];
      return grid.element.updateComplete;
    };
    for (let count = 0; count < 100; count++) await render();
    expect(passes).to.be.within(1, 24);
    await render(5000);
    await nextFrame();
    await eventually(() => expect(grid.text(0)).to.equal('Row 5000'));
  });
});

describe('a filter function that is made anew', () => {
  it('is applied', async () => {
    const only = (id) => (item) => item.id === id;
    const grid = await mount({ filter: only(1) });
    await grid.set({ filter: only(2) });
    expect(grid.column()).to.eql(['Row 2']);
  });
});
