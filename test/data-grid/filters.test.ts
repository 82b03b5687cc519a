import { expect } from '@open-wc/testing';
import { violationsIn } from '../support/axe.js';
import {
  allByPart,
  allByRole,
  byRole,
  deepFreeze,
  eventually,
  focused,
  record,
  textOf,
} from '../support/dom.js';
import { mountCities, mountGrid } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { shows } from '../support/page.js';

const orders = deepFreeze([
  { id: 1, name: 'Springfield', size: 10, due: '2025-03-01', paid: true },
  { id: 2, name: 'Palm Springs', size: 2500, due: '2025-03-02T18:30:00', paid: false },
  { id: 3, name: 'Zürich', size: null, due: '2025-03-03', paid: false },
  { id: 4, name: '', size: 0, due: null, paid: true },
]);
const ids = (grid) => grid.column('ID').join('');
const panel = (grid) => byRole(grid.element, 'dialog');

async function chooseCondition(grid, operator) {
  // No driver reaches into the list of a native select in every browser.
  const select = byRole(panel(grid), 'combobox', 'Condition');
  select.value = operator;
  select.dispatchEvent(new Event('change'));
  await grid.settle();
}

describe('data grid quick filter', () => {
  it('finds each word in any shown column, marks it and tells the count', async () => {
    const grid = await mountCities();
    await grid.set({ filter: 'ch zur' });
    expect(grid.column()).to.eql(['Zürich']);
    expect(allByPart(grid.element, 'match').map(textOf)).to.eql(['Zür', 'ch', 'CH']);
    await shows(() => grid.announcement, '1 match');
  });

  it('finds numbers as stored and as shown, and dates as shown', async () => {
    const grid = await mountGrid({ items: orders });
    for (const filter of ['2500', '2,5', 'mar 2, palm']) {
      await grid.set({ filter });
      expect(ids(grid), filter).to.equal('2');
    }
  });

  it('stays right as the text grows, shrinks and changes, and as columns hide', async () => {
    const grid = await mountCities();
    for (const [filter, count] of [
      ['b', 3],
      ['be', 2],
      ['be d', 1],
      ['be', 2],
      ['de', 2],
    ]) {
      await grid.set({ filter });
      expect(grid.rows, filter).to.have.length(count);
    }
    await grid.choose('Country', 'Hide column');
    expect(grid.rows).to.have.length(0);
  });
});

describe('data grid column filters', () => {
  const CASES = [
    ['name', 'contains', 'spring', '12'],
    ['name', 'not-contains', 'spring', '34'],
    ['name', 'starts-with', 'spr', '1'],
    ['name', 'ends-with', 'S', '2'],
    ['name', 'equals', 'zurich', '3'],
    ['name', 'not-equals', 'zurich', '124'],
    ['name', 'blank', undefined, '4'],
    ['name', 'contains', '', '1234'],
    ['name', 'in', ['Zürich', null], '34'],
    ['name', 'in', [], ''],
    ['name', 'not-in', ['Zürich'], '124'],
    ['size', 'not-blank', undefined, '124'],
    ['size', 'equals', 0, '4'],
    ['size', 'between', [0, 10], '14'],
    ['size', 'between', [10, null], '12'],
    ['size', 'greater-than', 10, '2'],
    ['size', 'less-than', 10, '4'],
    ['due', 'equals', '2025-03-02', '2'],
    ['due', 'between', [null, '2025-03-02'], '12'],
    ['due', 'greater-than', '2025-03-02', '3'],
    ['due', 'less-than', new Date(2025, 2, 2), '1'],
    ['paid', 'equals', false, '23'],
    ['paid', 'in', [true], '14'],
  ];

  it('applies every operator', async () => {
    const grid = await mountGrid({ items: orders });
    for (const [field, operator, value, expected] of CASES) {
      await grid.set({ columnFilters: { [field]: { operator, value } } });
      expect(ids(grid), `${field} ${operator} ${value}`).to.equal(expected);
    }
  });

  it('finds in a text column what it shows, whatever is stored and however it is read', async () => {
    const names = ['A12', 312, ['x', '12'], { label: 'No. 12' }, null, 'B21'];
    const items = names.map((name, id) => ({ id, name, inner: { name } }));
    for (const field of ['name', 'inner.name', (item) => item.name]) {
      const grid = await mountGrid({ items, columns: [{ id: 'text', field, type: 'text' }] });
      await grid.set({ columnFilters: { text: { operator: 'contains', value: '12' } } });
      expect(grid.column(), String(field)).to.eql(['A12', '312', 'x, 12', 'No. 12']);
    }
  });

  it('finds in a formatted text column what it shows', async () => {
    const columns = [{ field: 'name', format: (name) => name.replace('Spring', 'Well') }];
    const grid = await mountGrid({ items: orders, columns });
    await grid.set({ columnFilters: { name: { operator: 'contains', value: 'well' } } });
    expect(grid.column()).to.eql(['Wellfield', 'Palm Wells']);
  });

  it('reports an unknown operator or an unreadable bound, and hides no row', async () => {
    const grid = await mountGrid({ items: orders });
    for (const [operator, message] of [
      ['like', '"like" is none of'],
      ['less-than', '"x" is no number'],
    ]) {
      await grid.set({ columnFilters: { size: { operator, value: 'x' } } });
      await eventually(() => expect(textOf(grid.part('error'))).to.contain(message));
      expect(ids(grid)).to.equal('1234');
    }
  });

  it('filters while the user types in the header, and returns focus there', async () => {
    const grid = await mountGrid({ items: orders });
    const leaked = record(grid.element, 'input', 'change');
    await grid.choose('Name', 'Filter…');
    await type('spring');
    await shows(() => ids(grid), '12');
    await press('Enter');
    await shows(() => textOf(grid.part('filter-bar')), 'Name contains spring');
    expect(grid.element.columnFilters).to.eql({ name: { operator: 'contains', value: 'spring' } });
    expect([grid.focus, leaked]).to.eql([[-1, 1], []]);
    await click(grid.part('column-filter'));
    await shows(() => focused().value, 'spring');
    await click([750, 550]);
    await shows(() => allByRole(grid.element, 'dialog'), []);
  });

  it("takes a range in the page's language, and refuses text that is no number", async () => {
    const grid = await mountGrid({ items: orders, lang: 'de' });
    await click(grid.cell(0, 'Size'));
    await press('ArrowUp', 'Control+Enter');
    await type('9,5');
    await press('Tab');
    await type('2.000');
    await shows(() => grid.element.columnFilters.size.value, [9.5, 2000]);
    await type('x');
    await eventually(() => byRole(panel(grid), 'alert'));
    expect([ids(grid), focused().ariaInvalid]).to.eql(['1', 'true']);
  });

  it('takes a date from the keyboard', async () => {
    const grid = await mountGrid({ items: orders });
    await grid.choose('Due', 'Filter…');
    await type('03032025');
    await shows(() => ids(grid), '3');
  });

  it('lists the values that the other filters leave, with a search and counts', async () => {
    const grid = await mountCities({
      columnFilters: { population: { operator: 'greater-than', value: 300 } },
    });
    await grid.choose('Country', 'Filter…');
    await chooseCondition(grid, 'in');
    expect(textOf(byRole(panel(grid), 'group'))).to.equal('Select all CH 1 DE 2');
    expect(await violationsIn(grid.element)).to.eql([]);
    await click(byRole(panel(grid), 'searchbox'));
    await type('d');
    await press('ArrowDown', 'ArrowDown', ' ');
    await shows(() => grid.column(), ['Berlin', 'Bonn']);
    await press('Escape');
    await shows(
      () => textOf(grid.part('filter-bar')),
      'Population is above 300 Country is DE Clear all',
    );
  });

  it('combines filters, and clears them one by one, also that of a field with no column', async () => {
    const grid = await mountCities({
      filter: 'b',
      columnFilters: {
        country: { operator: 'equals', value: 'DE' },
        capital: { operator: 'equals', value: true },
      },
    });
    expect(grid.column()).to.eql(['Berlin']);
    expect(grid.header('Country').getAttribute('aria-description')).to.equal('Filtered');
    await click(byRole(grid.element, 'button', 'Clear the filter of Capital'));
    await shows(() => grid.column(), ['Berlin', 'Bonn']);
    await grid.choose('Country', 'Clear filter');
    expect([grid.column(), grid.part('filter-bar')]).to.eql([
      ['Berlin', 'Bern', 'Bonn'],
      undefined,
    ]);
  });

  it('knows a column with an id by its field too', async () => {
    const columnFilters = { name: { operator: 'contains', value: 'ber' } };
    const grid = await mountCities({ columns: [{ id: 'city', field: 'name' }], columnFilters });
    await grid.choose('Name', 'Clear filter');
    expect([grid.rows.length, grid.element.columnFilters]).to.eql([5, {}]);
  });

  it('stays right when two typed filters change in turn', async () => {
    const grid = await mountCities();
    const steps = [
      ['b', 'c', 1],
      ['be', 'c', 1],
      ['b', 'c', 1],
      ['b', 'd', 2],
      ['bo', 'd', 1],
      ['b', 'de', 2],
    ];
    for (const [name, country, count] of steps) {
      const contains = (value) => ({ operator: 'contains', value });
      await grid.set({ columnFilters: { name: contains(name), country: contains(country) } });
      expect(grid.rows, name + country).to.have.length(count);
    }
  });

  it('edits the record that is shown under a filter and a sort', async () => {
    const grid = await mountCities({ editable: true, filter: 'de', sort: [{ by: 'population' }] });
    await click(grid.cell(0));
    await type('Köln');
    await press('Enter');
    await shows(
      () => grid.element.items.map(({ name }) => name).join(),
      'Zürich,Berlin,Bern,Graz,Köln',
    );
  });
});
