import { expect } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { mountCities, mountGrid, numbered } from '../support/grid.js';
import { click, press } from '../support/input.js';
import { shows } from '../support/page.js';

describe('data grid sorting', () => {
  it('steps through ascending, descending and unsorted by click', async () => {
    const grid = await mountCities();
    const state = () => [grid.header('Name').ariaSort, grid.column().join()];
    await click(grid.header('Name'));
    await shows(state, ['ascending', 'Berlin,Bern,Bonn,Graz,Zürich']);
    expect(grid.announcement).to.equal('Sorted by Name, ascending');
    await click(grid.header('Name'));
    await shows(state, ['descending', 'Zürich,Graz,Bonn,Bern,Berlin']);
    await press('Enter');
    await shows(state, [null, 'Zürich,Berlin,Bern,Graz,Bonn']);
  });

  it('sorts by several columns with Shift, and from the menu', async () => {
    const grid = await mountCities();
    await click(grid.header('Country'));
    await click(grid.header('Population'), { keys: ['Shift'] });
    await shows(() => grid.column().join(), 'Graz,Bern,Zürich,Bonn,Berlin');
    expect(grid.header('Population').getAttribute('aria-description')).to.equal(
      'Sorted by Population, ascending',
    );
    await grid.choose('Population', 'Sort descending');
    expect(grid.column().join()).to.equal('Graz,Zürich,Bern,Berlin,Bonn');
    await grid.choose('Population', 'Clear sort');
    await grid.choose('Name', 'Add to the sort');
    expect(grid.element.sort.map(({ by }) => by)).to.eql(['country', 'name']);
  });

  it('sorts choices by label, numeric text by value, and computed columns', async () => {
    const grid = await mountGrid({
      items: [
        { state: 1, amount: '10' },
        { state: 2, amount: '9' },
      ],
      columns: [
        {
          field: 'state',
          options: [
            { value: 1, label: 'Open' },
            { value: 2, label: 'Closed' },
          ],
        },
        { field: 'amount', type: 'number' },
        { header: 'Minus', field: (row) => -row.state },
      ],
    });
    for (const column of [0, 1, 2]) {
      await grid.set({ sort: [] });
      await click(grid.header(column));
      await shows(() => grid.column(), ['Closed', 'Open']);
    }
  });

  it('sorts by value when new data holds its numbers as text', async () => {
    const amounts = (values) => values.map((amount, id) => ({ id, amount }));
    const columns = [{ field: 'amount', type: 'number' }];
    const grid = await mountGrid({ items: amounts([10, 9]), columns, sort: [{ by: 'amount' }] });
    expect(grid.column()).to.eql(['9', '10']);
    await grid.set({ items: amounts(['30', '4', '200']) });
    await shows(() => grid.column(), ['4', '30', '200']);
  });

  it('returns to the top, keeps the selection, and leaves a shared view alone', async () => {
    const items = new CollectionView(numbered(300));
    const grid = await mountGrid({ items, selectedKeys: [299] });
    await grid.scrollTo({ top: 2000 });
    await grid.set({ sort: [{ by: 'id', direction: 'desc' }] });
    expect([grid.table.scrollTop, grid.selected, items.at(0).id]).to.eql([0, ['299'], 0]);
  });

  it('leaves a column that is not sortable alone', async () => {
    const grid = await mountCities({ columns: [{ field: 'name', sortable: false }] });
    await click(grid.header(0));
    await press('Enter');
    expect(grid.element.sort).to.eql([]);
  });
});
