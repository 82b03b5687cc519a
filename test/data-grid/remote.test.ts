import { expect } from '@open-wc/testing';
import { byRole, deferred, eventually, focused, record, textOf } from '../support/dom.js';
import { mountGrid, numbered } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { shows } from '../support/page.js';

/** A server in the page. `reply` may change or hold back the page that it would send. */
function server(count, reply = (page) => page) {
  const state = { items: numbered(count), requests: [] };
  state.dataSource = async (request) => {
    state.requests.push(request);
    const found = state.items.filter(({ name }) => name.includes(request.filter));
    if (request.sort[0]?.direction === 'desc') found.reverse();
    return reply(
      { items: found.slice(request.start, request.start + request.count), total: found.length },
      request,
    );
  };
  return state;
}

async function remoteGrid({ dataSource }, properties?) {
  const grid = await mountGrid({ dataSource, columns: ['name', 'size'], ...properties });
  await shows(() => grid.text(0), 'Row 0');
  return grid;
}

describe('data grid with a dataSource', () => {
  it('loads only the pages in view, behind placeholders', async () => {
    const held = deferred();
    const source = server(50_000, (page, { start }) =>
      start ? held.promise.then(() => page) : page,
    );
    const grid = await remoteGrid(source);
    await grid.scrollTo({ top: 32 * 20_050 });
    await shows(() => [grid.row(20_050).ariaBusy, grid.table.ariaRowCount], ['true', '50001']);
    held.resolve();
    await shows(() => grid.text(20_050), 'Row 20050');
    expect(source.requests.map(({ start }) => start)).to.eql([0, 20_000]);
  });

  it('infers its columns from the first page', async () => {
    const grid = await mountGrid({ dataSource: server(5).dataSource });
    await shows(() => grid.headers, ['ID', 'Name', 'Size']);
  });

  it('sends the sort and the filters, and aborts what they make stale', async () => {
    const source = server(500, (page, { sort }) =>
      sort[0]?.direction === 'asc' ? deferred().promise : page,
    );
    const grid = await remoteGrid(source);
    await click(grid.header('Name'));
    await shows(() => source.requests.length, 2);
    await click(grid.header('Name'));
    await shows(() => grid.text(0), 'Row 499');
    expect(source.requests[1].signal.aborted).to.be.true;
    const columnFilters = { size: { operator: 'between', value: [1, null] } };
    await grid.set({
      filter: 'Row 7',
      columnFilters: { ...columnFilters, name: { operator: 'contains', value: '' } },
    });
    await shows(() => [grid.text(0), grid.announcement], ['Row 79', '11 matches']);
    expect(source.requests.at(-1)).to.deep.include({
      sort: [{ by: 'name', direction: 'desc' }],
      columnFilters,
    });
  });

  it('offers to retry a page that failed', async () => {
    let fails = true;
    const source = server(500, (page, { start }) =>
      start && fails ? Promise.reject(new Error('HTTP 503')) : page,
    );
    const grid = await remoteGrid(source);
    const errors = record(grid.element, 'x-error');
    await grid.scrollTo({ top: 32 * 250 });
    await shows(() => textOf(byRole(grid.element, 'alert')), 'Could not load: HTTP 503 Retry');
    fails = false;
    await click(byRole(grid.element, 'button', 'Retry'));
    await shows(
      () => [grid.text(250), grid.part('error'), errors.length],
      ['Row 250', undefined, 1],
    );
    expect(grid.focus).not.to.be.undefined;
  });

  it('grows to the end without a total, from short pages', async () => {
    const grid = await remoteGrid(server(130, ({ items }) => ({ items: items.slice(0, 30) })));
    await eventually(async () => {
      await grid.scrollTo({ top: 1e6 });
      expect([grid.table.ariaRowCount, grid.column().at(-1)]).to.eql(['131', 'Row 129']);
    });
  });

  it('follows a total that shrinks, with focus in the grid', async () => {
    const source = server(1000);
    const grid = await remoteGrid(source);
    await click(grid.cell(0));
    await press('Control+End');
    await shows(() => textOf(focused()), '99');
    source.items = numbered(150);
    grid.element.refresh();
    await shows(
      () => [grid.table.ariaRowCount, grid.focus, textOf(focused())],
      ['151', [149, 1], '49'],
    );
  });

  it('edits a loaded row, and remembers a selected one whose page is gone', async () => {
    const saved = [];
    const grid = await remoteGrid(server(500), {
      editable: true,
      saveChanges: (changes) => saved.push(...changes),
    });
    await click(grid.cell(2));
    await type('New');
    await press('Tab');
    await shows(() => [grid.text(2), saved[0].item.name], ['New', 'New']);
    await grid.set({ filter: 'Row 499' });
    await shows(() => grid.column(), ['Row 499']);
    expect(grid.element.selectedItem.id).to.equal(2);
  });

  it('selects all rows, loaded or not, until the filter changes', async () => {
    const grid = await remoteGrid(server(5000), { selectionMode: 'checkbox' });
    await click(byRole(grid.element, 'checkbox', 'Select all'));
    await grid.scrollTo({ top: 32 * 4000 });
    await shows(() => [grid.row(4000).ariaSelected, grid.element.allSelected], ['true', true]);
    await grid.set({ filter: '1' });
    expect(grid.element.selectedKeys).to.eql([]);
  });

  it('names the rows that are taken out after Select all', async () => {
    const grid = await remoteGrid(server(5000), { selectionMode: 'checkbox' });
    expect(grid.element.unselectedKeys).to.equal(null);
    await click(byRole(grid.element, 'checkbox', 'Select all'));
    await click(byRole(grid.row(2), 'checkbox'));
    expect([grid.element.allSelected, grid.element.unselectedKeys]).to.eql([false, [2]]);
  });

  it('asks again for each new function, whatever its text', async () => {
    const source = server(5);
    const made = () => (request) => source.dataSource(request);
    const grid = await remoteGrid({ dataSource: made() });
    await grid.set({ dataSource: made() });
    await shows(() => source.requests.length, 2);
    await grid.set({ dataSource: () => ({ items: [{ id: 1, name: 'Other' }], total: 1 }) });
    await shows(() => grid.column(), ['Other']);
  });

  it('aborts its requests when it is removed', async () => {
    const source = server(5, () => deferred().promise);
    const grid = await mountGrid({ dataSource: source.dataSource });
    await shows(() => [source.requests.length, textOf(grid.part('empty'))], [1, 'Loading…']);
    grid.element.remove();
    expect(source.requests[0].signal.aborted).to.be.true;
  });
});
