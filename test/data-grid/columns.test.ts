import { expect } from '@open-wc/testing';
import { doubleClick } from '../support/browser.js';
import { allByPart, eventually, focused, textOf } from '../support/dom.js';
import { cityColumns, mountCities, mountGrid, numbered } from '../support/grid.js';
import { click, hover, mouseUp, pointIn, press, type } from '../support/input.js';
import { shows } from '../support/page.js';

const leftOf = (element) => Math.round(element.getBoundingClientRect().left);
const resizerOf = (grid, column) => allByPart(grid.header(column), 'resizer')[0];

function wideGrid(properties?, pins = {}) {
  const columns = Array.from({ length: 500 }, (_, at) => ({
    id: `c${at}`,
    header: `C${at}`,
    width: 100,
    pinned: pins[at],
    field: (row) => row[`c${at}`] ?? `${row.id}:${at}`,
    setValue: (row, value) => ({ ...row, [`c${at}`]: value }),
  }));
  return mountGrid({ items: numbered(100), columns, ...properties });
}

describe('data grid columns', () => {
  it('fills the width with the columns that have none', async () => {
    const grid = await mountCities({ columns: [{ field: 'name', width: 100 }, 'country'] });
    expect([0, 1].map((column) => grid.cell(0, column).offsetWidth)).to.eql([100, 598]);
  });

  it('resizes by the edge, which stays under the pointer, and does not sort', async () => {
    const grid = await mountCities();
    const [x, y] = pointIn(resizerOf(grid, 'Country'));
    await grid.drag(resizerOf(grid, 'Country'), [x - 60, y]);
    expect(pointIn(resizerOf(grid, 'Country'))[0]).to.be.closeTo(x - 60, 1);
    expect(grid.cell(0, 'Country').offsetWidth).to.equal(grid.header('Country').offsetWidth);
    expect(grid.element.sort).to.eql([]);
  });

  it('cancels a resize on Escape', async () => {
    const grid = await mountCities();
    const width = grid.header(0).offsetWidth;
    await grid.startDrag(resizerOf(grid, 0), grid.header(1));
    expect(grid.header(0).offsetWidth).to.be.above(width);
    await press('Escape');
    await mouseUp();
    await shows(() => grid.header(0).offsetWidth, width);
    expect(grid.element.sort).to.eql([]);
  });

  it('fits the content, also of rows out of view', async () => {
    const items = [...numbered(100), { id: 100, name: 'A name that is a good deal longer' }];
    const grid = await mountGrid({ items, columns: [{ field: 'name', width: 60 }, 'size'] });
    await doubleClick(resizerOf(grid, 0));
    await grid.scrollTo({ top: 1e4 });
    const cell = grid.cell(100);
    const text = document.createRange();
    text.selectNodeContents(cell);
    expect(cell.offsetWidth - text.getBoundingClientRect().width).to.be.within(20, 30);
  });

  it('shows text that is cut short as a tooltip', async () => {
    const grid = await mountGrid({
      items: [{ a: 'Too long for the cell', b: 'Short' }],
      columns: [{ field: 'a', width: 60 }, 'b'],
    });
    await hover(grid.cell(0, 0));
    await shows(() => grid.cell(0, 0).title, 'Too long for the cell');
    await hover(grid.cell(0, 1));
    await shows(() => [grid.cell(0, 0).title, grid.cell(0, 1).title], ['', '']);
  });

  it('resizes, moves and opens the menu by keys on the header', async () => {
    const grid = await mountCities({ columns: [{ field: 'name', width: 100 }, 'country'] });
    await click(grid.cell(0));
    await press('ArrowUp', 'Alt+ArrowRight');
    await shows(() => grid.header('Name').offsetWidth, 116);
    await press('Shift+ArrowRight');
    await shows(
      () => [grid.headers, grid.focus],
      [
        ['Country', 'Name'],
        [-1, 1],
      ],
    );
    expect(grid.announcement).to.equal('Name is column 2 of 2');
    await press('Alt+ArrowDown', 'h', 'Enter');
    await shows(() => [grid.headers, grid.focus], [['Country'], [-1, 0]]);
  });

  it('reorders by dragging a header, without sorting', async () => {
    const grid = await mountCities();
    await grid.drag(grid.header('Name'), grid.header('Population'), { x: 0.8 });
    expect(grid.texts(0)).to.eql(['CH', '400', 'Zürich']);
    expect(grid.element.sort).to.eql([]);
  });

  it('hides and shows columns, never the last, and resets them', async () => {
    const grid = await mountCities();
    await grid.choose('Name', 'Hide column');
    await grid.choose('Country', 'Columns…');
    await press('ArrowDown', ' ', 'ArrowDown', ' ');
    expect(grid.headers).to.eql(['Population']);
    await press('Home', 'Enter');
    await shows(() => grid.headers, ['Name', 'Population']);
    await grid.choose('Name', 'Reset columns');
    expect(grid.headers).to.eql(['Name', 'Country', 'Population']);
  });

  it('pins from the menu, which a right click opens too', async () => {
    const grid = await mountCities();
    await grid.choose('Population', 'Pin left');
    await click(grid.header('Name'), { button: 'right' });
    await click(await eventually(() => grid.menuItem('Pin right')));
    await shows(() => grid.headers, ['Population', 'Country', 'Name']);
  });

  it("keeps the user's changes when columns come and go", async () => {
    const grid = await mountCities();
    await grid.choose('Name', 'Move right');
    await grid.set({ columns: ['name', 'id', 'country'] });
    expect(grid.headers).to.eql(['Country', 'Name', 'ID']);
    await grid.set({ columns: cityColumns });
    expect(grid.headers).to.eql(['Country', 'Name', 'Population']);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`draws few of 500 columns, with the pinned ones in place (${dir})`, async () => {
      const grid = await wideGrid({ dir }, { 0: 'left', 499: 'right' });
      const pinned = () => ['C0', 'C499'].map((column) => leftOf(grid.cell(1, column)));
      const before = pinned();
      const second = leftOf(grid.cell(1, 'C1'));
      await grid.scrollTo({ left: dir === 'rtl' ? -20_000 : 20_000 });
      expect(grid.text(1, 'C201')).to.equal('1:201');
      expect(leftOf(grid.cell(1, 'C201'))).to.equal(second);
      expect(leftOf(grid.header('C201'))).to.equal(second);
      expect(pinned()).to.eql(before);
      expect(grid.headers.length).to.be.below(18);
      expect([grid.table.ariaColCount, grid.header('C201').ariaColIndex]).to.eql(['500', '202']);
    });

    it(`brings the focused cell out from under the pinned columns (${dir})`, async () => {
      const grid = await wideGrid({ dir }, { 0: 'left', 499: 'right' });
      const isUncovered = () =>
        [0.05, 0.95].every(
          (x) =>
            grid.element.shadowRoot.elementFromPoint(...pointIn(focused(), { x })) === focused(),
        );
      const [back, on] = dir === 'rtl' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
      await click(grid.cell(1, 'C1'));
      await press('End', back);
      await shows(() => [textOf(focused()), isUncovered()], ['1:498', true]);
      await press('Home', on);
      await shows(() => [textOf(focused()), isUncovered()], ['1:1', true]);
    });
  }

  it('keeps an open editor while its column is scrolled away', async () => {
    const grid = await wideGrid({ editable: true });
    await grid.scrollTo({ left: 5000 });
    await click(grid.cell(1, 'C53'));
    await type('ab');
    for (const left of [0, 30_000, 100, 5000]) await grid.scrollTo({ left });
    await type('c');
    await press('Enter');
    await shows(() => grid.element.items[1].c53, 'abc');
  });

  it('lets pinned columns scroll when they would fill a narrow grid', async () => {
    const grid = await wideGrid({ style: { width: '320px' } }, { 0: 'left', 1: 'left', 2: 'left' });
    await grid.scrollTo({ left: 300 });
    expect(leftOf(grid.cell(0, 'C3'))).to.equal(leftOf(grid.table));
    expect(grid.cell(0, 'C2').getBoundingClientRect().right).to.be.closeTo(leftOf(grid.table), 1);
  });
});
