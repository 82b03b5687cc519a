import { expect, fixture, html } from '@open-wc/testing';
import { eventually, focused, record, textOf } from '../support/dom.js';
import { cities, mountCities, mountGrid, numbered } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { shows } from '../support/page.js';
import { PLACES_URL } from '../support/places.js';

const urlOf = (text, type) => URL.createObjectURL(new Blob([text], { type }));

describe('data grid data and columns', () => {
  it('infers columns, headers and types from the items', async () => {
    const grid = await mountGrid({
      items: [{ id: 12345, firstName: 'Ada', born: '1815-12-10', height: 1650, parts: [{}] }],
    });
    expect(grid.headers).to.eql(['ID', 'First name', 'Born', 'Height']);
    expect(grid.texts(0)).to.eql(['12345', 'Ada', 'Dec 10, 1815', '1,650']);
  });

  it('shows a list of plain values in one column', async () => {
    const grid = await mountGrid({ items: ['b', 'a'] });
    await click(grid.header('Value'));
    await shows(() => grid.column(), ['a', 'b']);
  });

  it('takes columns as fields, paths and functions, in any order with the items', async () => {
    const grid = await mountGrid({
      columns: ['name', { field: 'at.city' }, { header: 'Twice', field: (row) => row.n * 2 }],
    });
    await grid.set({ items: [{ name: 'Ada', at: { city: 'London' }, n: 1000 }] });
    expect(grid.headers).to.eql(['Name', 'At city', 'Twice']);
    expect(grid.texts(0)).to.eql(['Ada', 'London', '2,000']);
  });

  it('reads <x-column> children with their templates, and watches them', async () => {
    const grid = await mountGrid({
      items: cities,
      markup: `<x-column field="name" header="City" width="200"><template><b>{{name}}!</b></template></x-column>
        <x-column field="country"><option value="CH">Switzerland</option></x-column>
        <x-column field="population" format='{"notation":"compact"}' hidden></x-column>`,
    });
    expect(grid.texts(0)).to.eql(['Zürich!', 'Switzerland']);
    expect(grid.header('City').offsetWidth).to.equal(200);
    grid.element.querySelector('[hidden]').removeAttribute('hidden');
    await shows(() => grid.text(1, 'Population'), '3.6K');
  });

  it('reads a <table> child, with numbers as numbers and codes as text', async () => {
    const grid = await mountGrid({
      markup: `<table><thead><tr><th>Town</th><th data-field="size">People</th><th>Zip</th></tr></thead>
        <tr><td>A</td><td>1,200</td><td>00501</td></tr><tr><td>B</td><td>90</td><td>10001</td></tr>
        <tfoot><tr><td>Sum</td></tr></tfoot></table>`,
    });
    expect(grid.element.items).to.eql([
      { Town: 'A', size: 1200, Zip: '00501' },
      { Town: 'B', size: 90, Zip: '10001' },
    ]);
    await click(grid.header('People'));
    await shows(() => grid.column('Town'), ['B', 'A']);
  });

  it('loads JSON and CSV from src, whatever type the server names', async () => {
    const grid = await mountGrid({ src: urlOf(JSON.stringify(cities), 'text/plain') });
    await shows(() => grid.column('Name').length, 5);
    await grid.set({ src: urlOf('id;Price\n1;2,5\n1;3,5\n', 'application/octet-stream') });
    await shows(() => grid.column('Price'), ['2.5', '3.5']);
    expect(grid.part('error')).to.be.undefined;
  });

  it('keeps the rows when a CSV file is broken, and drops filters that a new file cannot use', async () => {
    const columnFilters = { name: { operator: 'contains', value: 'ber' } };
    const grid = await mountGrid({ items: cities, columnFilters });
    const error = await grid.element.loadCsv('a,b\n"1,2\n').catch((thrown) => thrown);
    await shows(() => textOf(grid.part('error')), error.message);
    expect(grid.column('Name')).to.eql(['Berlin', 'Bern']);
    await grid.element.loadCsv('id,b\n1,x\n1,y\n');
    await shows(() => grid.column('b'), ['x', 'y']);
    await click(grid.cell(1));
    await shows(() => grid.rows.map((row) => row.ariaSelected), ['false', 'true']);
  });

  it('exports what is shown, or everything', async () => {
    const columns = ['name', { field: 'country', hidden: true }];
    const { element } = await mountCities({
      columns,
      filter: 'ber',
      sort: [{ by: 'name', direction: 'desc' }],
    });
    expect(element.toCsv()).to.equal('Name\r\nBern\r\nBerlin\r\n');
    expect(element.toCsv({ rows: 'all', columns: 'all' })).to.match(
      /^Name,Country\r\nZürich,CH\r\n/,
    );
  });

  it('draws only what is in view of 135,233 places, and counts them all for ARIA', async () => {
    const grid = await mountGrid({ src: PLACES_URL });
    await shows(() => grid.table.ariaRowCount, '135234');
    expect(grid.rows.length).to.be.below(16);
    await grid.scrollTo({ top: 1e9 });
    expect(grid.rowsInView.at(-1).ariaRowIndex).to.equal('135234');
    expect(grid.rows.length).to.be.below(16);
  });

  it('reads no more items than it shows', async () => {
    let reads = 0;
    const items = Array.from({ length: 100_000 }, (_, id) => ({
      id,
      get name() {
        return `Row ${reads++}`;
      },
    }));
    await mountGrid({ items, columns: ['name'], selectionMode: 'checkbox' });
    expect(reads).to.be.below(1000);
  });

  it('reaches the last of a million rows by key and by scrolling', async () => {
    const grid = await mountGrid({ items: Array.from({ length: 1e6 }, (_, n) => n) });
    await click(grid.cell(0));
    await press('Control+End');
    await shows(() => textOf(grid.rowsInView.at(-1)), '999,999');
    await press('Control+Home');
    await shows(() => textOf(grid.rowsInView[0]), '0');
    await grid.scrollTo({ top: 1e9 });
    await shows(() => textOf(grid.rowsInView.at(-1)), '999,999');
  });

  it('is as tall as its rows up to a limit, unless it is given a height', async () => {
    const grid = await mountCities({ style: { height: '' } });
    expect(grid.element.offsetHeight).to.be.within(190, 205);
    await grid.set({ items: numbered(1000) });
    expect(grid.table.offsetHeight).to.equal(480);
    grid.element.style.height = '560px';
    expect(grid.table.offsetHeight).to.equal(558);
  });

  it('lets the page style what a renderer returns, and rows by rowPart', async () => {
    const style = await fixture(
      '<style>.big{color:rgb(1,2,3)} x-data-grid::part(DE){color:rgb(4,5,6)}</style>',
    );
    const render = (_, { text }) => html`<i class="big">${text}</i>`;
    const grid = await mountCities({
      columns: [{ field: 'population', render }],
      rowPart: 'country',
    });
    expect(getComputedStyle(grid.element.querySelector('.big')).color).to.equal('rgb(1, 2, 3)');
    expect(getComputedStyle(grid.row(1)).color).to.equal('rgb(4, 5, 6)');
    expect(grid.text(1)).to.equal('3,600');
    style.remove();
  });

  it('shows odd data, and markup as text', async () => {
    const items = [
      null,
      { a: '<b>x</b>', b: NaN },
      { a: 1n, b: new Date(NaN) },
      { a: 'x'.repeat(1e6) },
    ];
    const grid = await mountGrid({ items, columns: [{ field: 'a', header: '<i>A</i>' }, 'b'] });
    expect(grid.headers[0]).to.equal('<i>A</i>');
    expect(grid.column().slice(0, 3)).to.eql(['', '<b>x</b>', '1']);
    await grid.set({ sort: [{ by: 'b' }], filter: 'x', groupBy: 'b' });
    expect(grid.part('error')).to.be.undefined;
  });

  it('reports a callback that throws once, and draws the rest', async () => {
    const grid = await mountCities();
    const errors = record(grid.element, 'x-error');
    const fail = () => {
      throw new Error('Broken');
    };
    await grid.set({
      columns: ['name', { field: 'country', format: fail }, { field: fail }, { render: fail }],
    });
    await shows(() => textOf(grid.part('error')), 'Broken');
    expect(errors).to.have.length(1);
    expect(grid.texts(0)).to.eql(['Zürich', '', '', '']);
  });

  for (const [property, value] of [
    ['columns', 5],
    ['sort', 5],
    ['groupBy', 5],
    ['columnFilters', { name: 'x' }],
  ]) {
    it(`names the tag and the property when ${property} is misused`, async () => {
      const grid = await mountCities({ [property]: value });
      await eventually(() =>
        expect(textOf(grid.part('error'))).to.contain(`<x-data-grid> ${property}`),
      );
      expect(grid.rows).to.have.length(5);
    });
  }

  it('says when there is nothing to show', async () => {
    const grid = await mountCities({ filter: 'nowhere' });
    expect(textOf(grid.part('empty'))).to.equal('No matches');
    await grid.set({ filter: '', items: [] });
    expect(textOf(grid.part('empty'))).to.equal('No items');
  });

  it('keeps scroll, selection and an open edit when given equal, newly made values', async () => {
    const made = () => ({
      items: numbered(500),
      columns: [{ field: 'name', format: (name) => name }],
      sort: [{ by: (row) => row.id }],
      filter: (row) => row.id >= 0,
      columnFilters: {},
    });
    const grid = await mountGrid({ ...made(), editable: true });
    await grid.scrollTo({ top: 3200 });
    await click(grid.cell(103));
    await type('abc');
    await grid.set(made());
    expect(grid.table.scrollTop).to.equal(3200);
    expect(grid.element.selectedKeys).to.eql([103]);
    expect(focused().value).to.equal('abc');
  });
});
