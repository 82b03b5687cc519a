import { expect } from '@open-wc/testing';
import { record, textOf } from '../support/dom.js';
import { cityColumns, mountCities, mountGrid, numbered } from '../support/grid.js';
import { click } from '../support/input.js';
import { shows } from '../support/page.js';

const KEY = 'grid-layout-test';
const json = (value) => JSON.parse(JSON.stringify(value));

describe('data grid saved layout', () => {
  afterEach(() => localStorage.removeItem(KEY));

  it('carries columns, sort, groups, filters, open rows and selection to another grid', async () => {
    const shared = {
      renderDetails: ({ name }) => `About ${name}`,
      columns: [...cityColumns, 'id'],
    };
    const first = await mountCities({
      ...shared,
      columnFilters: { population: { operator: 'greater-than', value: 200 } },
      selectedKeys: [5],
      detailsKeys: [2],
    });
    await first.choose('Country', 'Group by this column');
    await first.choose('ID', 'Hide column');
    await first.choose('Population', 'Pin right');
    await first.choose('Country', 'Move left');
    await first.choose('Name', 'Narrow');
    await click(first.header('Name'));
    await click(first.cell(0));
    await first.settle();
    const second = await mountCities(shared);
    await second.element.setLayout(json(first.element.getLayout()));
    const look = (grid) => [
      grid.headers,
      grid.rows.map(textOf),
      grid.selected,
      grid.header('Name').offsetWidth,
    ];
    expect(look(second)).to.eql(look(first));
    expect(second.headers).to.eql(['Country', 'Name', 'Population']);
    expect(second.element.getLayout()).to.eql(first.element.getLayout());
  });

  it("fires x-layout-change for a user's changes only", async () => {
    const grid = await mountCities();
    const events = record(grid.element, 'x-layout-change');
    // The save and the event share one delay, so a stored layout shows that the delay is over.
    await grid.set({ persist: KEY });
    await grid.element.setLayout({ version: 1, sort: [{ by: 'country' }] });
    await shows(() => JSON.parse(localStorage.getItem(KEY))?.sort[0]?.by, 'country');
    expect(events).to.eql([]);
    await click(grid.header('Name'));
    await shows(
      () => events.map(({ detail }) => detail.layout.sort),
      [[{ by: 'name', direction: 'asc' }]],
    );
  });

  it('restores from persist, with items and columns that come later', async () => {
    const first = await mountGrid({ items: numbered(500), persist: KEY });
    await first.choose('Size', 'Hide column');
    await first.choose('ID', 'Sort descending');
    await first.scrollTo({ top: 3200 });
    first.element.remove();
    const second = await mountGrid({ persist: KEY });
    await second.set({ items: numbered(510) });
    await shows(() => textOf(second.rowsInView[0]), '399 Row 399');
    expect(document.activeElement).to.equal(document.body);
  });

  it('restores the open rows of a lazy tree', async () => {
    const loadChildren = async ({ id }) => [{ id: `${id}/x`, name: `${id}/x` }];
    const grid = await mountGrid({
      items: [{ id: 'a', name: 'a' }],
      columns: ['name'],
      loadChildren,
    });
    await grid.element.setLayout({ version: 1, expandedKeys: ['a', 'a/x', 'gone'] });
    await shows(() => grid.column(), ['a', 'a/x', 'a/x/x']);
  });

  it('skips the parts of a layout that make no sense, and refuses a newer version', async () => {
    const grid = await mountCities();
    const errors = record(grid.element, 'x-error');
    await grid.element.setLayout({
      version: 1,
      columns: [null, { id: 'gone' }, { id: 'name', width: '1px;color:red', pinned: 'top' }],
      sort: [7, { by: {} }],
      groupBy: 'country',
      columnFilters: { name: { operator: 'constructor' }, country: 3 },
      scroll: { index: -4 },
    });
    expect([grid.column().length, grid.headers.length, errors]).to.eql([5, 3, []]);
    await grid.element.setLayout({ version: 2, sort: [{ by: 'name' }] });
    expect([errors.length, grid.element.sort]).to.eql([1, []]);
  });

  it('ignores the filters and groups of columns that are gone', async () => {
    const grid = await mountCities();
    const columnFilters = { gone: { operator: 'contains', value: 'x' } };
    await grid.element.setLayout({
      version: 1,
      groupBy: ['gone'],
      sort: [{ by: 'gone' }],
      columnFilters,
    });
    await shows(() => [grid.rows.length, grid.table.role, grid.element.sort], [5, 'grid', []]);
  });

  it('never shows no column at all', async () => {
    const grid = await mountCities({ columns: ['name'] });
    await grid.element.setLayout({
      version: 1,
      columns: [{ id: 'name', hidden: true }, { id: 'country' }],
    });
    expect(grid.headers).to.eql(['Name']);
  });
});
