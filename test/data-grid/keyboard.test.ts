import { expect, fixture, html } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { doubleClick } from '../support/browser.js';
import { allByRole, eventually, focused, record, textOf } from '../support/dom.js';
import { mountGrid, numbered } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { shows } from '../support/page.js';

async function gridAt(row, column, properties?) {
  const grid = await mountGrid({ items: numbered(200), ...properties });
  await click(grid.cell(row, column));
  return grid;
}

async function expectPath(grid, steps) {
  for (const [key, ...place] of steps) {
    await press(key);
    await eventually(() => expect(grid.focus, key).to.eql(place));
  }
}

describe('data grid keyboard, by the WAI-ARIA grid pattern', () => {
  it('moves by arrows, up into the header, and stops at the edges', async () => {
    await expectPath(await gridAt(0, 1), [
      ['ArrowRight', 0, 2],
      ['ArrowRight', 0, 2],
      ['ArrowDown', 1, 2],
      ['ArrowLeft', 1, 1],
      ['ArrowLeft', 1, 0],
      ['ArrowLeft', 1, 0],
      ['ArrowUp', 0, 0],
      ['ArrowUp', -1, 0],
      ['ArrowUp', -1, 0],
      ['ArrowDown', 0, 0],
    ]);
  });

  it('goes to the ends of the row and of the grid', async () => {
    await expectPath(await gridAt(2, 1), [
      ['End', 2, 2],
      ['Home', 2, 0],
      ['Control+End', 199, 2],
      ['ArrowDown', 199, 2],
      ['Control+Home', 0, 0],
    ]);
  });

  it('moves by pages and keeps the focused row in view', async () => {
    const grid = await gridAt(0, 1);
    await press('PageDown', 'PageDown');
    const [row] = grid.focus;
    expect(row).to.be.within(12, 17);
    expect(grid.rowsInView).to.include(grid.row(row));
    await press('PageUp', 'PageUp', 'PageUp');
    await shows(() => grid.focus, [0, 1]);
  });

  it('swaps Left and Right from right to left', async () => {
    await expectPath(await gridAt(0, 1, { dir: 'rtl' }), [
      ['ArrowLeft', 0, 2],
      ['ArrowRight', 0, 1],
    ]);
  });

  it('selects a column with Control+Space, a row with Shift+Space, and all with Control+A', async () => {
    const grid = await gridAt(1, 1, { items: numbered(3) });
    const selectedCells = () =>
      allByRole(grid.element, 'gridcell').filter((cell) => cell.ariaSelected === 'true');
    await press('Control+ ');
    await shows(() => selectedCells().map(textOf), ['Row 0', 'Row 1', 'Row 2']);
    await press('Control+ArrowDown');
    expect(grid.selected).to.eql(['1']);
    await press('Shift+ ');
    await shows(() => grid.selected, ['2']);
    await press('Control+a');
    await shows(() => selectedCells().length, 9);
  });

  it('is one tab stop, which comes back into view', async () => {
    const render = (row) => html`<a href="#${row.id}">Open</a>`;
    const grid = await gridAt(1, 0, { columns: ['name', { render }], selectionMode: 'checkbox' });
    const after = await fixture('<button>After</button>');
    await grid.scrollTo({ top: 4000 });
    await press('Tab');
    expect(focused()).to.equal(after);
    await press('Shift+Tab');
    expect(grid.focus).to.eql([1, 1]);
    await eventually(() => expect(grid.rowsInView).to.include(grid.row(1)));
  });

  it('enters the widgets of a cell with Enter, goes through them by Tab and leaves by Escape', async () => {
    const render = () => html`<button>One</button> <input aria-label="Two" size="3" />`;
    const grid = await gridAt(0, 0, { columns: ['name', { render }] });
    await press('ArrowRight', 'Enter');
    expect(textOf(focused())).to.equal('One');
    await press('Tab');
    await type('a b');
    await press('ArrowDown', 'Home');
    expect(focused().value).to.equal('a b');
    await press('Escape');
    expect(grid.focus).to.eql([0, 1]);
  });

  it('activates a row by Enter and by double click', async () => {
    const grid = await gridAt(1, 0);
    const events = record(grid.element, 'x-activate');
    await press('Enter');
    await doubleClick(grid.cell(3));
    expect(events.map(({ detail }) => detail.key)).to.eql([1, 3]);
  });

  it('keeps focus on a neighbour when the focused row or column goes', async () => {
    const items = new CollectionView(numbered(3));
    const grid = await gridAt(1, 2, { items });
    items.remove(1);
    await shows(() => [grid.focus, textOf(focused())], [[1, 2], '2']);
    await grid.set({ columns: ['id', 'name'] });
    expect(grid.focus).to.eql([1, 1]);
    items.source = [];
    await shows(() => grid.focus, [-1, 1]);
    items.add({ id: 7 });
    await shows(() => grid.rows.length, 1);
    expect(grid.focus).to.eql([-1, 1]);
  });

  it('stays on its row when rows are added above, and takes no focus from elsewhere', async () => {
    const items = new CollectionView(numbered(3));
    const grid = await gridAt(1, 1, { items });
    items.add({ id: 9 }, 0);
    await shows(() => [grid.focus, textOf(focused())], [[2, 1], 'Row 1']);
    const other = await fixture('<input aria-label="Other">');
    other.focus();
    items.remove(1);
    await shows(() => grid.rows.length, 3);
    expect(focused()).to.equal(other);
  });
});
