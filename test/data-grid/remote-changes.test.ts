import { expect } from '@open-wc/testing';
import { customers } from '../support/customers.js';
import { deferred, eventually, record, textOf } from '../support/dom.js';
import { mountGrid } from '../support/grid.js';
import { click, press, type } from '../support/input.js';
import { shows } from '../support/page.js';

const DESCENDING = [{ by: 'name', direction: 'desc' }];

async function gridOf(server, properties) {
  const columns = ['name', 'size'];
  const grid = await mountGrid({ dataSource: server.of('Ann'), columns, ...properties });
  await shows(() => grid.text(0), 'Ann 0');
  return grid;
}

async function scrollToRow(grid, row) {
  await grid.scrollTo({ top: 32 * (row - 2) });
  await shows(() => grid.text(row), `Ann ${row}`);
}

describe('selecting a range of server rows', () => {
  async function anchored(count) {
    const server = customers(count);
    const grid = await gridOf(server, { selectionMode: 'multiple' });
    await click(grid.cell(0));
    return [grid, server];
  }

  it('loads the rows between two clicks, and tells of them once', async () => {
    const [grid] = await anchored(5000);
    const events = record(grid.element, 'x-selection-change');
    await scrollToRow(grid, 1997);
    await click(grid.cell(1997), { keys: ['Shift'] });
    await shows(() => grid.element.selectedKeys, [...Array(1998).keys()]);
    expect([grid.element.selectedItems.length, events.length]).to.eql([1998, 1]);
  });

  it('reaches the last row by keyboard, up to the limit', async () => {
    const [grid] = await anchored(10_000);
    await press('Control+Shift+End');
    await shows(() => grid.element.selectedItems.length, 10_000);
  });

  it('starts at a row that was reached before it had loaded', async () => {
    const [grid, server] = await anchored(5000);
    server.holds = () => true;
    await press('Control+End', 'Shift+ArrowUp');
    server.release();
    await shows(() => grid.element.selectedKeys, [4998, 4999]);
  });

  it('starts at a row whose page has been dropped', async () => {
    const [grid] = await anchored(5000);
    await scrollToRow(grid, 1997);
    grid.element.refresh();
    await click(grid.cell(1997), { keys: ['Shift'] });
    await shows(() => grid.element.selectedKeys.length, 1998);
  });

  it('lets no late reply override a newer selection', async () => {
    const [grid, server] = await anchored(5000);
    await scrollToRow(grid, 1997);
    server.holds = () => true;
    await click(grid.cell(1997), { keys: ['Shift'] });
    await click(grid.cell(1996));
    server.release();
    await shows(() => grid.element.matches(':state(busy)'), false);
    expect(grid.element.selectedKeys).to.eql([1996]);
  });

  it('says so past the limit, until the next selection', async () => {
    const [grid] = await anchored(10_001);
    await press('Control+Shift+End');
    await eventually(() => expect(textOf(grid.part('error'))).to.include('more than 10,000 rows'));
    expect(grid.element.selectedKeys).to.eql([0]);
    await press('ArrowUp');
    await shows(() => [grid.element.selectedKeys, grid.part('error')], [[9999], undefined]);
  });

  it('selects no part of a range of which a page fails', async () => {
    const [grid, server] = await anchored(1000);
    server.holds = ({ start }) => start === 500;
    await press('Control+Shift+End');
    await eventually(() => server.requests.find(server.holds).fail(new Error('Down')));
    await eventually(() => expect(textOf(grid.part('error'))).to.include('Down'));
    expect(grid.element.selectedKeys).to.eql([0]);
    server.release();
    await click(grid.part('error').querySelector('button'));
    await shows(() => grid.element.selectedKeys.length, 1000);
  });
});

describe('editing server rows', () => {
  async function edit(grid, row, column, text) {
    await click(grid.cell(row, column));
    await type(text);
    await press('Enter');
  }

  async function renamed(count) {
    const server = customers(count);
    const saves = [];
    const saveChanges = async ([{ key, item }]) => {
      const save = { item, ...deferred() };
      saves.push(save);
      await save.promise;
      server.saved.set(key, item);
    };
    const grid = await gridOf(server, { editable: true, saveChanges });
    await edit(grid, 0, 0, 'Zed');
    await shows(() => saves.length, 1);
    return [grid, server, saves];
  }

  const loaded = (grid, server, requests) =>
    shows(() => [server.requests.length, grid.element.matches(':state(busy)')], [requests, false]);

  for (const [name, reload, row] of [
    ['a sort', (element) => (element.sort = DESCENDING), 2],
    ['refresh()', (element) => element.refresh(), 0],
    ['a new function', (element, server) => (element.dataSource = server.of('Ann')), 0],
  ]) {
    it(`keeps an edit that is being saved through ${name}, as the base of the next`, async () => {
      const [grid, server, saves] = await renamed(3);
      reload(grid.element, server);
      await loaded(grid, server, 2);
      expect(grid.text(row)).to.equal('Zed');
      saves[0].resolve();
      await edit(grid, row, 1, '7');
      await shows(() => saves[1].item, { id: 0, name: 'Zed', size: 7 });
    });
  }

  it('keeps it in a page that was asked for before the save ended, and in no later one', async () => {
    const [grid, server, saves] = await renamed(3);
    server.holds = () => true;
    await grid.set({ sort: DESCENDING });
    await shows(() => server.requests.length, 2);
    saves[0].resolve();
    await shows(() => server.saved.size, 1);
    await grid.settle();
    server.release();
    await shows(() => grid.column(), ['Ann 2', 'Ann 1', 'Zed']);
    server.saved.clear();
    grid.element.refresh();
    await shows(() => grid.text(2), 'Ann 0');
  });

  it('takes it back from the new pages when the save fails', async () => {
    const [grid, , saves] = await renamed(3);
    await grid.set({ sort: DESCENDING });
    await shows(() => grid.column(), ['Ann 2', 'Ann 1', 'Zed']);
    saves[0].reject(new Error('No'));
    await shows(() => grid.text(2), 'Ann 0');
  });

  it("lets neither a pending edit nor its undo reach another function's record", async () => {
    const server = customers();
    const saves = [];
    const saveChanges = (changes) => (saves.push(changes), deferred().promise);
    const grid = await gridOf(server, { editable: true, saveChanges });
    await edit(grid, 0, 1, '7');
    await grid.set({ dataSource: server.of('Bob') });
    await shows(() => grid.texts(0), ['Bob 0', '0']);
    await press('Control+z');
    await grid.settle();
    expect(saves).to.have.length(1);
  });

  it('undoes and redoes an edit of a row that has left the loaded pages', async () => {
    const [grid, , saves] = await renamed(5000);
    saves[0].resolve();
    await grid.set({ sort: DESCENDING });
    await shows(() => grid.text(0), 'Ann 4999');
    await click(grid.cell(0));
    await press('Control+z', 'Control+y');
    await shows(() => saves.map(({ item }) => item.name), ['Zed', 'Ann 0', 'Zed']);
  });
});
