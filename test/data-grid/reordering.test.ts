import { expect, nextFrame } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { touchEnd, touchMove, touchStart } from '../support/browser.js';
import { eventually, focused, record, textOf } from '../support/dom.js';
import { cities, mountCities, mountGrid, numbered } from '../support/grid.js';
import { click, hover, mouseDown, mouseUp, press, type } from '../support/input.js';
import { shows } from '../support/page.js';

const names = (grid) => grid.element.items.map(({ name }) => name).join();
const handle = (grid, row) => grid.part('drag-handle', row);
const movable = (properties?) => mountCities({ reorderable: true, ...properties });

async function twoGrids(first?, second?) {
  const shared = { reorderGroup: 'cities', style: { height: '240px' }, selectionMode: 'multiple' };
  return [
    await movable({ ...shared, ...first }),
    await movable({ ...shared, label: 'Chosen', items: [{ id: 9, name: 'Rome' }], ...second }),
  ];
}

describe('data grid reordering', () => {
  it('drags a frozen row with a preview and a line, selects it, and can undo', async () => {
    const grid = await movable();
    const events = record(grid.element, 'x-before-move', 'x-items-change');
    await grid.startDrag(handle(grid, 0), grid.row(2), { y: 0.8 });
    expect(textOf(grid.part('drag-preview'))).to.contain('Zürich');
    expect(Number(getComputedStyle(grid.part('drag-preview')).opacity)).to.be.below(1);
    expect(grid.part('drop-line').getBoundingClientRect().top).to.be.closeTo(
      grid.row(3).getBoundingClientRect().top,
      2,
    );
    await mouseUp();
    await shows(
      () => [names(grid), grid.selected, grid.focus],
      ['Berlin,Bern,Zürich,Graz,Bonn', ['Zürich'], [2, 0]],
    );
    expect(events.map(({ type }) => type)).to.eql(['x-before-move', 'x-items-change']);
    expect(events[0].detail).to.deep.include({ keys: [1], beforeKey: 4 });
    await press('Control+z');
    await shows(() => names(grid), 'Zürich,Berlin,Bern,Graz,Bonn');
  });

  it('drags from any cell of a grid that is not editable, and below the last row', async () => {
    const grid = await movable();
    await grid.drag(grid.cell(1, 1), grid.table, { y: 0.9 });
    expect(names(grid)).to.equal('Zürich,Bern,Graz,Bonn,Berlin');
  });

  it('moves nothing on Escape, on a veto, or during an edit', async () => {
    const grid = await movable({ editable: true });
    await grid.startDrag(handle(grid, 0), grid.row(3));
    await press('Escape');
    await mouseUp();
    grid.element.addEventListener('x-before-move', (event) => event.preventDefault(), {
      once: true,
    });
    await grid.drag(handle(grid, 0), grid.row(3));
    await click(grid.cell(0, 'Population'));
    await type('many');
    await grid.startDrag(handle(grid, 1), grid.row(3));
    expect(grid.part('drag-preview')).to.be.undefined;
    await mouseUp();
    expect(grid.element.items).to.equal(cities);
  });

  it('reports nothing for a row dropped where it is', async () => {
    const grid = await movable();
    const events = record(grid.element, 'x-before-move', 'x-items-change');
    await grid.drag(handle(grid, 1), grid.row(2), { y: 0.2 });
    await grid.drag(handle(grid, 1), grid.row(0), { y: 0.8 });
    expect([events, grid.element.canUndo]).to.eql([[], false]);
  });

  it('moves by Alt+Up and Alt+Down, says where to, and stops at the ends', async () => {
    const grid = await movable();
    await click(grid.cell(1, 1));
    await press('Alt+ArrowUp', 'Alt+ArrowUp');
    expect([names(grid), grid.focus]).to.eql(['Berlin,Zürich,Bern,Graz,Bonn', [0, 1]]);
    await press('Alt+ArrowDown', 'Alt+ArrowDown');
    expect([names(grid), grid.focus]).to.eql(['Zürich,Bern,Berlin,Graz,Bonn', [2, 1]]);
    expect(grid.announcement).to.equal('Row moved to position 3 of 5');
  });

  it('moves the selected rows together, in their order, as one step', async () => {
    const grid = await movable({ selectionMode: 'multiple', selectedKeys: [3, 1] });
    await grid.drag(handle(grid, 2), grid.row(4), { y: 0.2 });
    expect([names(grid), grid.selected]).to.eql([
      'Berlin,Graz,Zürich,Bern,Bonn',
      ['Zürich', 'Bern'],
    ]);
    await press('Alt+ArrowDown');
    expect(grid.announcement).to.equal('2 rows moved to position 4 of 5');
    await press('Control+z', 'Control+z');
    expect(names(grid)).to.equal('Zürich,Berlin,Bern,Graz,Bonn');
    await press('Control+y');
    expect(names(grid)).to.equal('Berlin,Graz,Zürich,Bern,Bonn');
  });

  it('moves a locked row from the context menu', async () => {
    const grid = await movable({ rowReadOnly: 'capital' });
    expect(grid.rows.map((_, row) => !!grid.part('lock', row))).to.eql([
      false,
      true,
      true,
      false,
      false,
    ]);
    await click(grid.cell(1), { button: 'right' });
    await click(await eventually(() => grid.menuItem('Move up')));
    await shows(() => grid.column()[0], 'Berlin');
  });

  it('lands just before its target in the source under a filter', async () => {
    const grid = await movable({ filter: ({ id }) => id % 2 });
    await grid.drag(handle(grid, 0), grid.row(2), { y: 0.2 });
    expect(names(grid)).to.equal('Berlin,Bern,Graz,Zürich,Bonn');
  });

  it("undoes exactly under a view's own filter", async () => {
    const all = new CollectionView(cities);
    const odd = new CollectionView(all);
    odd.setFilter('odd', ({ id }) => id % 2 === 1);
    const grid = await movable({ items: odd });
    await click(grid.cell(0));
    await press('Alt+ArrowDown');
    expect(all.items.map(({ id }) => id)).to.eql([2, 3, 4, 1, 5]);
    await press('Control+z');
    expect(all.items).to.eql(cities);
  });

  it('is off under a sort, and says why', async () => {
    const grid = await movable({ sort: [{ by: 'name' }] });
    const reason = 'Rows cannot be moved while they are sorted.';
    expect(handle(grid, 0).title).to.equal(reason);
    await grid.drag(handle(grid, 0), grid.row(3));
    await click(grid.cell(0));
    await press('Alt+ArrowDown');
    expect([grid.element.items, grid.announcement]).to.eql([cities, reason]);
  });

  for (const [name, start, move, end] of [
    ['mouse', mouseDown, hover, mouseUp],
    ['touch', touchStart, touchMove, touchEnd],
  ]) {
    it(`drags row 1 to row 1,000 by ${name}, with auto-scroll`, async () => {
      const grid = await mountGrid({ items: numbered(1000), reorderable: true });
      await start(handle(grid, 0));
      await move(grid.row(3));
      await move(grid.table, { y: 1.08 });
      await eventually(() => expect(grid.rowsInView.at(-1).ariaRowIndex).to.equal('1001'), 25_000);
      await nextFrame();
      await end();
      await shows(() => grid.element.items.at(-1).id, 0);
    });
  }

  it('drags rows to another grid of its group, and undoes that in both', async () => {
    const [from, to] = await twoGrids({ selectedKeys: [2, 4] });
    await from.drag(handle(from, 1), to.row(0), { y: 0.2 });
    await shows(() => [names(from), names(to)], ['Zürich,Bern,Bonn', 'Berlin,Graz,Rome']);
    expect([from.selected, to.selected, to.focus]).to.eql([[], ['Berlin', 'Graz'], [0, 0]]);
    await press('Control+z');
    expect([names(from), names(to)]).to.eql(['Zürich,Berlin,Bern,Graz,Bonn', 'Rome']);
  });

  it('sends a row to an empty grid by keyboard', async () => {
    const [from, to] = await twoGrids({}, { items: [] });
    await click(from.cell(0));
    await press('Shift+F10', 'End');
    expect(textOf(focused())).to.equal('Move to Chosen');
    await press('Enter');
    await shows(
      () => [names(to), to.focus, to.announcement],
      ['Zürich', [0, 0], 'Row moved to position 1 of 1'],
    );
  });

  it('takes no locked row, no key it has already, and nothing from another group', async () => {
    const [from, to] = await twoGrids({ rowReadOnly: 'capital' }, { items: [cities[0]] });
    await from.drag(handle(from, 1), to.row(0));
    await from.drag(handle(from, 0), to.row(0));
    await to.set({ reorderGroup: 'other' });
    await from.drag(handle(from, 3), to.row(0));
    expect([from.element.items, names(to)]).to.eql([cities, 'Zürich']);
  });

  it('does not undo a move between grids once the row is locked', async () => {
    const [from, to] = await twoGrids();
    await from.drag(handle(from, 0), to.row(0), { y: 0.2 });
    await shows(() => names(to), 'Zürich,Rome');
    await to.set({ rowReadOnly: () => true });
    to.element.undo();
    await to.settle();
    expect([names(from), names(to)]).to.eql(['Berlin,Bern,Graz,Bonn', 'Zürich,Rome']);
  });
});
