import { expect } from '@open-wc/testing';
import { violationsIn } from '../support/axe.js';
import { allByRole, byRole, eventually, focused, textOf } from '../support/dom.js';
import { mountCities, mountGrid, numbered } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { shows } from '../support/page.js';
import { loadPlaces } from '../support/places.js';

const columns = ['name', 'country', { field: 'population', aggregate: 'sum' }];
const grouped = (properties?) => mountCities({ columns, groupBy: 'country', ...properties });
const totals = (grid) => allByRole(grid.part('totals'), 'gridcell').map(textOf);

describe('data grid groups', () => {
  it('shows groups with counts and sums, as a treegrid with a totals row', async () => {
    const grid = await grouped();
    expect(grid.column()).to.eql([
      'CH 2',
      'Zürich',
      'Bern',
      'DE 2',
      'Berlin',
      'Bonn',
      'AT 1',
      'Graz',
    ]);
    expect([grid.text(3, 2), totals(grid)]).to.eql(['3,930', ['Total', '', '4,750']]);
    expect([grid.table.role, grid.table.ariaRowCount]).to.eql(['treegrid', '10']);
    expect([0, 1].map((row) => grid.row(row).ariaLevel)).to.eql(['1', '2']);
    expect(await violationsIn(grid.element)).to.eql([]);
  });

  it('computes every aggregate, and skips blanks', async () => {
    const kinds = [
      'sum',
      'average',
      'min',
      'max',
      'count',
      (values, items) => `${values[0]}/${items.length}`,
    ];
    const grid = await mountGrid({
      items: [{ n: 0.1 }, { n: null }, { n: 0.2 }, { n: 1.2 }],
      columns: kinds.map((aggregate) => ({ field: 'n', aggregate })),
    });
    expect(totals(grid)).to.eql(['1.5', 'Average 0.5', 'Min 0.1', 'Max 1.2', 'Count 3', '0.1/4']);
  });

  it('sums big integers exactly, and finds the latest date and the first text', async () => {
    const grid = await mountGrid({
      items: [
        { n: 2n ** 60n, on: '2025-01-05', s: 'b' },
        { n: 1n, on: '2024-12-31', s: 'Ä' },
      ],
      columns: [
        { field: 'n', aggregate: 'sum' },
        { field: 'on', aggregate: 'max' },
        { field: 's', aggregate: 'min' },
      ],
    });
    expect(totals(grid)).to.eql(['1,152,921,504,606,846,977', 'Max Jan 5, 2025', 'Min Ä']);
  });

  it('opens and closes by click, arrows and Enter, and Left leads to the group', async () => {
    const grid = await grouped();
    await click(grid.cell(0));
    await shows(() => [grid.row(0).ariaExpanded, grid.text(1)], ['false', 'DE 2']);
    await press('ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowLeft');
    expect([grid.focus, grid.text(1)]).to.eql([[0, 0], 'Zürich']);
    await press('ArrowLeft');
    expect(grid.row(0).ariaExpanded).to.equal('false');
    await press('Enter');
    expect(grid.row(0).ariaExpanded).to.equal('true');
  });

  it('groups on several levels from the menu, and orders groups by the sort', async () => {
    const grid = await mountCities({
      columns: ['name', 'country', 'capital'],
      sort: [{ by: 'country' }],
    });
    await grid.choose('Country', 'Group by this column');
    await grid.choose('Capital', 'Group by this column');
    expect(grid.column().slice(0, 4)).to.eql(['AT 1', 'Capital: No 1', 'Graz', 'CH 2']);
    await grid.choose('Name', 'Collapse all');
    expect(grid.column()).to.eql(['AT 1', 'CH 2', 'DE 2']);
    grid.element.scrollToKey(5);
    await eventually(() => expect(grid.column()).to.include('Bonn'));
    await grid.element.expandAll();
    await shows(() => grid.table.ariaRowCount, '14');
  });

  it('follows edits and filters in its figures', async () => {
    const grid = await grouped({ editable: true });
    await click(grid.cell(1, 2));
    await type('1000');
    await press('Enter');
    await shows(() => [grid.text(0, 2), totals(grid)[2]], ['1,130', '5,350']);
    await click(grid.cell(1, 1));
    await type('AT');
    await press('Enter');
    await shows(() => grid.texts(0), ['AT 2', '', '1,290']);
    await grid.set({ filter: 'bern' });
    expect([grid.column(), totals(grid)[2]]).to.eql([['CH 1', 'Bern'], '130']);
  });

  it('selects a whole group by its check box', async () => {
    const grid = await grouped({ selectionMode: 'checkbox' });
    const box = (row) => byRole(grid.row(row), 'checkbox');
    await click(box(3));
    await shows(() => [grid.selected, box(3).ariaChecked], [['Berlin', 'Bonn'], 'true']);
    await click(box(4));
    await shows(() => [box(0).ariaChecked, box(3).ariaChecked], ['false', 'mixed']);
  });

  it('keeps the header of a long group in view, and reaches the totals by keyboard', async () => {
    const grid = await mountGrid({
      items: numbered(1000),
      columns: ['name', { field: 'size', aggregate: 'max' }],
      groupBy: ({ id }) => (id < 500 ? 'Low' : null),
    });
    await grid.scrollTo({ top: 20_000 });
    expect(textOf(grid.rowsInView[0])).to.equal('(Blank) 500 99');
    await click(grid.rowsInView[3]);
    await press('Control+End', 'ArrowDown');
    expect(textOf(focused())).to.equal('Max 99');
  });

  it('sums the population of 135,233 places by country', async () => {
    const items = await loadPlaces();
    const swiss = items.filter(({ country }) => country === 'Switzerland');
    const sum = swiss.reduce((total, { population }) => total + population, 0);
    const grid = await grouped({
      items,
      columnFilters: { country: { operator: 'equals', value: 'Switzerland' } },
    });
    expect(grid.texts(0)).to.eql([
      `Switzerland ${swiss.length.toLocaleString('en')}`,
      '',
      sum.toLocaleString('en'),
    ]);
  });
});
