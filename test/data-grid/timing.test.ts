import { expect } from '@open-wc/testing';
import { deferred, eventually, focused } from '../support/dom.js';
import { partColumns, sheet } from '../support/grid-editing.js';
import { cities, mountCities, mountGrid, numbered } from '../support/grid.js';
import { click, press } from '../support/input.js';
import { shows } from '../support/page.js';

describe('data grid and what is still on its way', () => {
  it('leaves focus where the user went while a validator was awaited', async () => {
    const verdict = deferred();
    const columns = partColumns({ name: { validate: () => verdict.promise } });
    const parts = await sheet({ columns });
    await parts.enter('A1', 'Pin');
    await click(parts.outside);
    verdict.resolve();
    await parts.expectValues('name', ['Pin', 'Nut', 'Washer', 'Anchor']);
    await shows(() => parts.editor, undefined);
    expect(focused().localName).to.equal('textarea');
  });

  it('refuses to copy all selected rows while some are not loaded', async () => {
    const rows = numbered(5000);
    const grid = await mountGrid({
      selectionMode: 'multiple',
      dataSource: ({ start, count }) => ({ items: rows.slice(start, start + count), total: 5000 }),
    });
    await click(await eventually(() => grid.cell(0, 'Name')));
    await press('Control+a', 'Control+c');
    await eventually(() => expect(grid.part('edit-bar').textContent).to.contain('loaded'));
  });

  it('takes no columns from a src that items replaced while it was read', async () => {
    const [reading, body] = [deferred(), deferred()];
    const { fetch } = window;
    const blob = () => (reading.resolve(), body.promise);
    window.fetch = async () => Object.assign(new Response(''), { blob });
    const grid = await mountGrid({ src: 'late.csv' }).finally(() => (window.fetch = fetch));
    await reading.promise;
    await grid.set({ items: cities });
    body.resolve(new Blob(['x,y\n1,2\n']));
    // Once another grid has read a file, the reader is loaded, and the late answer is through.
    const other = await mountGrid();
    await other.element.loadCsv(new Blob(['x,y\n1,2\n']));
    for (let frame = 0; frame < 5; frame++) await grid.settle();
    await grid.set({ filter: 'graz' });
    expect(grid.column('Name')).to.eql(['Graz']);
  });

  it('can undo a move by the time that it is reported', async () => {
    const grid = await mountCities({ reorderable: true });
    const seen = [];
    grid.element.addEventListener('x-items-change', () => seen.push(grid.element.canUndo));
    await click(grid.cell(0));
    await press('Alt+ArrowDown');
    expect(seen).to.eql([true]);
  });
});
