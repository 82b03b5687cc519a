import { expect, nextFrame } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { wheel } from '../support/browser.js';
import { byRole, deepFreeze, eventually, focused, record, textOf } from '../support/dom.js';
import { mountGrid, numbered } from '../support/grid.js';
import { click, type } from '../support/input.js';
import { shows } from '../support/page.js';
import { loadPlaces } from '../support/places.js';

const lastInView = (grid) => grid.rowsInView.at(-1).ariaRowIndex - 2;

async function logGrid(properties?) {
  const items = new CollectionView(numbered(100));
  let id = 100;
  const grid = await mountGrid({ items, columns: ['name'], follow: true, ...properties });
  const append = async (count) => {
    for (let left = count; left; left--) items.add({ id, name: `Row ${id++}` });
    await grid.settle();
  };
  return { grid, items, append };
}

describe('data grid live data', () => {
  it('follows the newest row until the user scrolls away, and again from the end', async () => {
    const { grid, append } = await logGrid();
    await append(20);
    expect(lastInView(grid)).to.equal(119);
    await wheel(grid.table, { deltaY: -600 });
    await eventually(() => byRole(grid.element, 'button', 'Show newest'));
    await append(20);
    expect(lastInView(grid)).to.be.below(119);
    await click(byRole(grid.element, 'button', 'Show newest'));
    await append(5);
    await shows(() => [lastInView(grid), grid.part('newest')], [144, undefined]);
    await grid.scrollTo({ top: 0 });
    await grid.scrollTo({ top: 1e6 });
    await append(5);
    expect(lastInView(grid)).to.equal(149);
  });

  it('lets the user scroll away while rows arrive in every frame', async () => {
    const { grid, append } = await logGrid();
    let feeding = true;
    const feed = (async () => {
      while (feeding) await append(1);
    })();
    await wheel(grid.table, { deltaY: -600 });
    await eventually(() => byRole(grid.element, 'button', 'Show newest')).finally(
      () => (feeding = false),
    );
    await feed;
  });

  it('keeps following when the grid is made smaller', async () => {
    const { grid, append } = await logGrid();
    grid.element.style.height = '200px';
    await grid.settle();
    await append(3);
    await shows(() => lastInView(grid), 102);
  });

  it('stays at the top under a descending sort, and follows a filter', async () => {
    const { grid, append } = await logGrid({ sort: [{ by: 'id', direction: 'desc' }] });
    await append(5);
    expect(textOf(grid.rowsInView[0])).to.equal('Row 104');
    await grid.set({ sort: [], filter: '1' });
    await append(10);
    expect(textOf(grid.rowsInView.at(-1))).to.equal('Row 114');
  });

  it('drops the oldest past maxItems, and holds the rows that the user reads', async () => {
    const { grid, items, append } = await logGrid({ maxItems: 100 });
    const events = record(grid.element, 'x-items-change');
    await append(10);
    expect([items.count, items.at(0).id, textOf(grid.rowsInView.at(-1))]).to.eql([
      100,
      10,
      'Row 109',
    ]);
    await grid.scrollTo({ top: 32 * 50 });
    await append(10);
    expect(textOf(grid.rowsInView[0])).to.equal('Row 60');
    await append(2000);
    expect([items.count, items.at(0).id, events]).to.eql([100, 2020, []]);
  });

  it('trims a given array without changing it', async () => {
    const items = deepFreeze(numbered(5000));
    const grid = await mountGrid({ items, maxItems: 3 });
    expect(grid.column()).to.eql(['4997', '4998', '4999']);
  });

  it('neither scrolls away from an open editor nor drops its row', async () => {
    const { grid, items, append } = await logGrid({ maxItems: 100, editable: true });
    await click(grid.cell(98));
    await type('ab');
    await append(150);
    expect([focused().value, items.count, items.get(98).id]).to.eql(['ab', 100, 98]);
  });

  it('takes 1,000 updates to 135,233 sorted, filtered rows with no re-sort, a draw per frame, and no upset', async () => {
    const items = new CollectionView(await loadPlaces());
    let reads = 0;
    let draws = 0;
    const grid = await mountGrid({
      items,
      editable: true,
      columns: ['name', { field: 'population', aggregate: (values) => (draws++, values.length) }],
      sort: [{ by: ({ population }) => (reads++, population) }],
      columnFilters: { population: { operator: 'greater-than', value: 1000 } },
    });
    await grid.scrollTo({ top: 32 * 5000 });
    const top = textOf(grid.rowsInView[0]);
    await click(grid.cell(5003));
    await type('Edi');
    const large = items.items.filter(({ population }) => population > 50_000);
    reads = draws = 0;
    for (let frame = 0; frame < 50; frame++) {
      for (const { id } of large.slice(frame * 20, frame * 20 + 20)) {
        items.update(id, { population: 500 + frame * 10 });
        await Promise.resolve();
      }
      await nextFrame();
    }
    await grid.settle();
    expect(reads).to.be.below(100_000);
    expect(draws).to.be.within(1, 52);
    expect([textOf(grid.rowsInView[0]), focused().value]).to.eql([top, 'Edi']);
  });
});
