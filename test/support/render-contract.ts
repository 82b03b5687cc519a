// What each framework's adapter must do with functions and settings that a render makes anew.
import { expect } from '@open-wc/testing';
import { atRest, customers } from './customers.js';
import { click, press } from './input.js';
import { find, shows, textsOf } from './page.js';

/**
 * `show(control, propsOf)` renders a ComboBox, DataGrid or TreeView with the props that `propsOf`
 * makes of a state, which starts as `{ who: 'Ann' }`. It gives the function that sets that state.
 */
export function renderContract(show) {
  const columns = ['name'];

  it("offers the items of an inline dataSource's newest closure", async () => {
    const server = customers(1);
    const set = await show('ComboBox', ({ who }) => ({ dataSource: server.of(who) }));
    await click(await find('combobox'));
    await shows(() => textsOf('option'), ['Ann 0']);
    await press('Escape');
    server.holds = () => true;
    await set({ who: 'Bob' });
    await click(await find('combobox'));
    expect(textsOf('option')).to.eql([]);
    server.release();
    await shows(() => textsOf('option'), ['Bob 0']);
  });

  it('makes a handful of requests for 100 renders, and shows the last', async () => {
    const server = customers(1);
    const set = await show('DataGrid', ({ who }) => ({ columns, dataSource: server.of(who) }));
    await find('gridcell', 'Ann 0');
    const start = performance.now();
    for (let render = 1; render <= 100; render++) {
      await set({ who: render < 100 ? 'Ann' : 'Bob' });
      await new Promise((resolve) => setTimeout(resolve, 8));
    }
    const seconds = (performance.now() - start) / 1000;
    await find('gridcell', 'Bob 0');
    expect(server.requests.length).to.be.at.most(4 + 2 * seconds);
  });

  it('does not loop on a source that sets state, and still follows a change', async function () {
    this.timeout(30_000);
    const server = customers(1);
    let who = 'Ann';
    const set = await show('DataGrid', (state) => ({
      columns,
      async dataSource(request) {
        await Promise.resolve();
        void set({ who, loading: true });
        const page = await server.load(state.who, request);
        void set({ who, loading: false });
        return page;
      },
    }));
    await atRest(() => server.requests.length);
    expect(server.requests.length).to.be.at.most(6);
    await set({ who: (who = 'Bob') });
    await find('gridcell', 'Bob 0');
  });

  it('reloads by the content of params alone', async () => {
    const server = customers(1);
    const set = await show('DataGrid', ({ who }) => ({
      columns,
      params: { who },
      dataSource: (request) => server.load(request.params.who, request),
    }));
    await find('gridcell', 'Ann 0');
    await set({ who: 'Ann' });
    await set({ who: 'Bob' });
    await find('gridcell', 'Bob 0');
    expect(server.requests.map(({ customer }) => customer)).to.eql(['Ann', 'Bob']);
  });

  it('reads a tree by the newest itemChildren', async () => {
    const items = [{ id: 0, name: 'Top', Ann: ['Apple'], Bob: ['Bean'] }];
    const expandedKeys = [0];
    const set = await show('TreeView', ({ who }) => ({
      items,
      expandedKeys,
      itemChildren: (item) => item[who],
    }));
    await shows(() => textsOf('treeitem'), ['Top', 'Apple']);
    await set({ who: 'Bob' });
    await shows(() => textsOf('treeitem'), ['Top', 'Bean']);
  });

  it('joins the form that its form prop names, and leaves it', async () => {
    const form = document.body.appendChild(document.createElement('form'));
    form.id = 'Ann';
    try {
      const set = await show('ComboBox', ({ who }) => ({ form: who, name: 'city', value: 'Bern' }));
      await shows(() => new FormData(form).get('city'), 'Bern');
      await set({});
      await shows(() => new FormData(form).get('city'), null);
    } finally {
      form.remove();
    }
  });
}
