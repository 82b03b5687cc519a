import { expect, nextFrame } from '@open-wc/testing';
import { comboBox } from '../../support/combo-box.js';
import { atRest, customers } from '../../support/customers.js';
import { deferred, eventually, record } from '../../support/dom.js';
import { mountCities, mountGrid } from '../../support/grid.js';
import { click, press, type } from '../../support/input.js';
import { shows } from '../../support/page.js';
import { treeView } from '../../support/tree-view.js';

async function gridOf(dataSource, properties?) {
  const grid = await mountGrid({ dataSource, columns: ['name', 'size'], ...properties });
  await shows(() => grid.text(0), 'Ann 0');
  return grid;
}

describe('a new dataSource', () => {
  it('replaces the pages in view together, and keeps scroll and selection', async () => {
    const server = customers(1000);
    const grid = await gridOf(server.of('Ann'));
    await grid.scrollTo({ top: 32 * 196 });
    await shows(() => [grid.text(199), grid.text(200)], ['Ann 199', 'Ann 200']);
    await click(grid.cell(198, 1));
    server.holds = ({ start }) => start === 200;
    await grid.set({ dataSource: server.of('Bob') });
    await shows(() => server.requests.filter(({ customer }) => customer === 'Bob').length, 2);
    await grid.settle();
    expect([grid.text(199), grid.text(200)]).to.eql(['Ann 199', 'Ann 200']);
    server.release();
    await shows(() => [grid.text(199), grid.text(200)], ['Bob 199', 'Bob 200']);
    expect([grid.table.scrollTop, grid.element.selectedKeys]).to.eql([32 * 196, [198]]);
    server.holds = () => true;
    await grid.scrollTo({ top: 0 });
    expect(grid.text(0)).not.to.include('Ann');
  });

  it('keeps an open edit of a record that it gives too', async () => {
    const server = customers();
    const grid = await gridOf(server.of('Ann'), { editable: true });
    await click(grid.cell(0, 1));
    await type('4');
    server.saved.set(1, { id: 1, name: 'Ann 1', size: 9 });
    await grid.set({ dataSource: server.of('Ann') });
    await shows(() => grid.text(1, 1), '9');
    await type('2');
    await press('Enter');
    await shows(() => grid.text(0, 1), '42');
  });

  it('tells bound functions apart, and follows a shorter list', async () => {
    const [long, short] = [customers(1000), customers(2)];
    const grid = await gridOf(long.load.bind(long, 'Ann'));
    await grid.scrollTo({ top: 32 * 500 });
    await grid.set({ dataSource: short.load.bind(short, 'Bob') });
    await shows(() => grid.column(), ['Bob 0', 'Bob 1']);
  });

  it('never shows an old reply over a newer one', async () => {
    const server = customers(1);
    const grid = await gridOf(server.of('Ann'));
    server.holds = ({ customer }) => customer === 'Bob';
    await grid.set({ dataSource: server.of('Bob') });
    await grid.set({ dataSource: server.of('Cy') });
    await shows(() => grid.column(), ['Cy 0']);
    server.release();
    await grid.settle();
    expect(grid.column()).to.eql(['Cy 0']);
  });

  it('shows the failure of the new function, and no row of the old', async () => {
    const grid = await gridOf(customers().of('Ann'));
    const errors = record(grid.element, 'x-error');
    await grid.set({ dataSource: () => Promise.reject(new Error('Down')) });
    await shows(() => [errors.length, grid.column().join('')], [1, '']);
  });

  /** A source that, like one that sets state, is replaced as it starts and as it ends. */
  async function echoing(stamp = () => 0) {
    const server = customers(1);
    const grid = await mountGrid({ columns: ['name'] });
    const state = { customer: 'Ann', server, grid, render };
    function render() {
      const { customer } = state;
      grid.element.dataSource = async (request) => {
        render();
        const page = await server.load(customer, request);
        await nextFrame();
        render();
        return { ...page, items: page.items.map((item) => ({ ...item, stamp: stamp() })) };
      };
    }
    render();
    return state;
  }

  for (const [name, stamp, most] of [
    ['the same rows', () => 0, 5],
    ['other rows each time', Math.random, 8],
  ]) {
    it(`comes to rest when each request makes a new function, and gives ${name}`, async function () {
      this.timeout(30_000);
      const { server, grid } = await echoing(stamp);
      await atRest(() => server.requests.length);
      expect(server.requests.length).to.be.at.most(most);
      expect(grid.column()).to.eql(['Ann 0']);
    });
  }

  for (const nth of [1, 2, 3, 4]) {
    it(`picks up a real change amid such functions, during request ${nth}`, async () => {
      const state = await echoing();
      const { server, grid } = state;
      server.holds = () => server.requests.length >= nth;
      await eventually(() => expect(server.requests.length).to.be.at.least(nth));
      state.customer = 'Bob';
      state.render();
      await grid.settle();
      server.release();
      await shows(() => grid.column(), ['Bob 0']);
    });
  }

  it('leaves a closed combo box alone, and never offers the old items when it opens', async () => {
    const server = customers(1);
    const box = await comboBox('', { items: null, dataSource: server.of('Ann') });
    await box.open();
    await box.shows('options', ['Ann 0']);
    await press('Escape');
    server.holds = () => true;
    box.element.dataSource = server.of('Bob');
    await nextFrame();
    expect(server.requests).to.have.length(1);
    await box.open();
    expect(box.options).to.eql([]);
    server.release();
    await box.shows('options', ['Bob 0']);
  });
});

describe('params', () => {
  it('reach each request, and reload by their content alone', async () => {
    const server = customers(1);
    const made = () => (request) => server.load(request.params.who, request);
    const grid = await gridOf(made(), { params: { who: 'Ann', since: new Date(0) } });
    await grid.set({ dataSource: made(), params: { since: new Date(0), who: 'Ann' } });
    expect(server.requests).to.have.length(1);
    await grid.set({ params: { who: 'Bob' } });
    await shows(() => grid.column(), ['Bob 0']);
    await grid.set({ params: Object.assign(grid.element.params, { who: 'Cy' }) });
    await shows(() => grid.column(), ['Cy 0']);
  });

  it('are JSON as an attribute, and reach a combo box', async () => {
    const server = customers(1);
    const dataSource = (request) => server.load(request.params.who, request);
    const box = await comboBox(`params='{"who":"Ann"}'`, { items: null, dataSource });
    await box.open();
    await box.shows('options', ['Ann 0']);
    await press('Escape');
    box.element.params = { who: 'Bob' };
    await box.open();
    expect(box.options).not.to.include('Ann 0');
    await box.shows('options', ['Bob 0']);
  });

  it('spare a combo box that opens again the request for a new function', async () => {
    const server = customers(1);
    const box = await comboBox('', { items: null, dataSource: server.of('Ann'), params: {} });
    await box.open();
    await box.shows('options', ['Ann 0']);
    await press('Escape');
    box.element.dataSource = server.of('Ann');
    await box.open();
    expect([box.options, server.requests.length]).to.eql([['Ann 0'], 1]);
  });

  it('are reported when they refer to themselves', async () => {
    const grid = await gridOf(customers().of('Ann'));
    const errors = record(grid.element, 'x-error');
    const params = {};
    await grid.set({ params: Object.assign(params, { params }) });
    await eventually(() => expect(grid.part('error').textContent).to.include('params'));
    expect(errors).to.have.length(1);
  });
});

describe('a new loadChildren', () => {
  const items = ['a', 'b'].map((id) => ({ id, name: id }));

  /** Each node has one child, such as `{ id: 'a1', name: 'Ann-a1' }`. */
  function family() {
    const server = {
      asked: [],
      gates: {},
      of: (owner) => async (item, options) => {
        const who = options.params?.who ?? owner;
        server.asked.push(`${who}:${item.name}`);
        await server.gates[`${who}:${item.id}`]?.promise;
        return [{ id: `${item.id}1`, name: `${who}-${item.id}1` }];
      },
    };
    return server;
  }

  async function openTree(properties?) {
    const server = family();
    const expandedKeys = ['a', 'a1', 'b'];
    const loadChildren = server.of('Ann');
    const tree = await treeView({ items, loadChildren, expandedKeys, ...properties });
    await tree.shows('a .Ann-a1 ..Ann-a11 b .Ann-b1');
    return [tree, server];
  }

  it('replaces the open branches together, level by level, and keeps the selection', async () => {
    const [tree, server] = await openTree();
    await tree.click('Ann-a11');
    server.gates['Bob:a1'] = deferred();
    await tree.set({ loadChildren: server.of('Bob') });
    await eventually(() => expect(server.asked).to.include('Bob:Bob-a1'));
    await nextFrame();
    expect(tree.outline).to.equal('a .Ann-a1 ..Ann-a11 b .Ann-b1');
    server.gates['Bob:a1'].resolve();
    await tree.shows('a .Bob-a1 ..Bob-a11 b .Bob-b1');
    await tree.hasSelected('Bob-a11');
    await tree.hasFocusOn('Bob-a11');
  });

  it('asks about a closed branch when it opens, without showing its old children', async () => {
    const [tree, server] = await openTree();
    tree.element.collapseAll();
    await tree.set({ loadChildren: server.of('Bob') });
    expect(server.asked).to.have.length(3);
    server.gates['Bob:b'] = deferred();
    await tree.toggle('b');
    await eventually(() => expect(server.asked).to.include('Bob:b'));
    expect(tree.outline).to.equal('a b');
    server.gates['Bob:b'].resolve();
    await tree.shows('a b .Bob-b1');
  });

  it('takes over a load that is under way, for whoever waits for it', async () => {
    const server = family();
    server.gates['Ann:a'] = deferred();
    const tree = await treeView({ items, loadChildren: server.of('Ann') });
    const opened = tree.element.expand('a');
    await shows(() => server.asked, ['Ann:a']);
    tree.element.loadChildren = server.of('Bob');
    await opened;
    server.gates['Ann:a'].resolve();
    await tree.shows('a .Bob-a1 b');
  });

  it('keeps a renamed node when the function gives the same children', async () => {
    const [tree, server] = await openTree({ editable: true });
    await tree.click('Ann-b1');
    await press('F2');
    await type('Zed');
    await tree.set({ loadChildren: server.of('Ann') });
    await shows(() => server.asked.length, 6);
    await press('Enter');
    await tree.set({ loadChildren: server.of('Ann') });
    await shows(() => server.asked.length, 9);
    await nextFrame();
    expect(tree.outline).to.equal('a .Ann-a1 ..Ann-a11 b .Zed');
  });

  it('comes to rest when each request makes a new function', async function () {
    this.timeout(30_000);
    const server = family();
    const tree = await treeView({ items, expandedKeys: ['a'] });
    const render = () => {
      tree.element.loadChildren = (...all) => (render(), server.of('Ann')(...all));
    };
    render();
    await atRest(() => server.asked.length);
    expect(server.asked.length).to.be.at.most(5);
    expect(tree.outline).to.equal('a .Ann-a1 b');
  });

  it('counts for nothing beside params, in a tree', async () => {
    const [tree, server] = await openTree({ params: { who: 'Ann' } });
    await tree.set({ loadChildren: server.of('Cy'), params: { who: 'Ann' } });
    expect(server.asked).to.have.length(3);
    await tree.set({ params: { who: 'Bob' } });
    await tree.shows('a .Bob-a1 ..Bob-a11 b .Bob-b1');
  });

  it('reloads the open rows of a grid', async () => {
    const server = family();
    const loadChildren = server.of('Ann');
    const grid = await mountGrid({ items, columns: ['name'], loadChildren, expandedKeys: ['a'] });
    await shows(() => grid.column(), ['a', 'Ann-a1', 'b']);
    await grid.set({ loadChildren: server.of('Bob') });
    await shows(() => grid.column(), ['a', 'Bob-a1', 'b']);
    await grid.set({ params: { who: 'Cy' } });
    await shows(() => grid.column(), ['a', 'Cy-a1', 'b']);
  });

  it('leaves no old child to pick in a combo box that opens', async () => {
    const server = family();
    const box = await comboBox('', { items, loadChildren: server.of('Ann') });
    await box.focus();
    await press('ArrowDown', 'ArrowRight');
    await box.shows('options', ['a', 'Ann-a1', 'b']);
    await press('Escape');
    server.gates['Bob:a'] = deferred();
    box.element.loadChildren = server.of('Bob');
    await box.open();
    expect(box.options).to.eql(['a', 'b']);
    server.gates['Bob:a'].resolve();
    await box.shows('options', ['a', 'Bob-a1', 'b']);
  });
});

describe('other new functions', () => {
  const by = (field) => (item) => item[field];

  it('reads keys anew, also where the first item keeps its key', async () => {
    const items = [1, 2].map((id) => ({ id, code: id * id, name: `N${id}` }));
    const grid = await mountGrid({ items, columns: ['name'], itemKey: by('id') });
    await grid.set({ itemKey: by('code'), selectedKeys: [4] });
    expect(grid.selected).to.eql(['N2']);
  });

  it('reads the keys of server rows and of children anew', async () => {
    const grid = await gridOf(customers().of('Ann'), { itemKey: by('id') });
    await grid.set({ itemKey: by('name'), selectedKeys: ['Ann 1'] });
    expect(grid.selected).to.eql(['Ann 1']);
    const items = [{ id: 'a', name: 'a', children: [{ id: 1, name: 'b' }] }];
    const tree = await treeView({ items, itemKey: by('id'), expandedKeys: ['a'] });
    await tree.set({ itemKey: by('name'), selectedKeys: ['b'] });
    await tree.hasSelected('b');
  });

  it('filters anew without leaving its place', async () => {
    const above = (least) => (city) => city.population > least;
    const grid = await mountCities({ filter: above(300) });
    await click(grid.cell(1));
    await grid.set({ filter: above(350) });
    expect([grid.column(), grid.focus]).to.eql([
      ['Zürich', 'Berlin'],
      [1, 0],
    ]);
  });
});
