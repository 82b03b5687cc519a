import { expect, fixture } from '@open-wc/testing';
import { CollectionView } from '../../src/index.js';
import { allByPart, allByRole, byRole, eventually, record, textOf } from '../support/dom.js';
import { click, press } from '../support/input.js';

const LISTS = ['x-combo-box', 'x-tree-view', 'x-data-grid'];
const FEW = Object.freeze([{ id: 1, name: 'Kept' }]);
const TOO_MANY = 'more than 5,000,000 items';

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
/** A list that is only long, and fails a test that reads it. */
const unread = (length) =>
  new Proxy([], {
    get: (list, name) =>
      name === 'length' ? length : name === '0' ? expect.fail('An item was read') : list[name],
  });
const server =
  (total) =>
  ({ start, count }) => ({
    total,
    items: range(count, (at) => ({ id: start + at, name: `Row ${start + at}` })),
  });

async function mount(tag, properties) {
  const control = await fixture(`<${tag} label="Large"></${tag}>`);
  const errors = record(control, 'x-error');
  await Object.assign(control, tag === 'x-combo-box' && { open: true }, properties).updateComplete;
  const refuses = (text) =>
    eventually(() => {
      expect(errors.length).to.equal(1);
      expect(errors[0].detail.error.message).to.contain(text);
      expect(textOf(control)).to.contain(text);
    }, 25_000);
  return { control, errors, refuses };
}

describe('a CollectionView past its limit', () => {
  it('refuses a source, and keeps the one it has', () => {
    expect(() => new CollectionView(unread(5_000_001))).to.throw(RangeError, TOO_MANY);
    const view = new CollectionView(FEW);
    expect(() => (view.source = unread(5_000_001))).to.throw(`source: ${TOO_MANY}`);
    expect(view.items).to.equal(FEW);
  });

  it('takes a full list without reading it, and refuses one item more', () => {
    const view = new CollectionView(new CollectionView(unread(5_000_000)));
    expect(() => view.add({ id: 1 })).to.throw(`add(): ${TOO_MANY}`);
    expect(view.count).to.equal(5_000_000);
  });

  it('refuses to read an array that has grown in place', () => {
    const items = [1];
    const view = new CollectionView(items);
    items.length = 5_000_001;
    expect(() => view.refresh()).to.throw(`refresh(): ${TOO_MANY}`);
  });
});

describe('a control past a limit', () => {
  for (const tag of LISTS) {
    it(`${tag} refuses too many items, keeps its own, and takes fewer`, async () => {
      const { control, refuses } = await mount(tag, { items: FEW });
      control.items = unread(5_000_001);
      await refuses(`<${tag}> items: ${TOO_MANY}`);
      expect(control.items).to.equal(FEW);
      expect(textOf(control)).to.contain('Kept');
      control.items = FEW;
      await eventually(() => expect(allByPart(control, 'error').length).to.equal(0));
    });

    it(`${tag} stops at children that never end`, async () => {
      const itemChildren = ({ id }) => [{ id: id + 1, name: 'Deeper' }];
      const { control, refuses } = await mount(tag, { items: FEW, itemChildren });
      control.scrollToKey('absent');
      await refuses(`<${tag}> items: more than 20,000 levels`);
      expect(textOf(control)).to.contain('Kept');
    });
  }

  it('stops at children that spread without end', async () => {
    const thousand = range(1000, (at) => at);
    const itemChildren = (id) => thousand.map((at) => id * 1000 + at);
    const { control, refuses } = await mount('x-tree-view', { items: [1], itemChildren });
    control.scrollToKey('absent');
    await refuses('more than 5,000,000 nodes');
  });

  it('shows a flat list down to the last level, and keeps what lies deeper', async () => {
    const items = range(20_001, (id) => ({ id, name: `Level ${id + 1}`, up: id ? id - 1 : null }));
    const { control, refuses } = await mount('x-tree-view', { items, itemParent: 'up' });
    await control.reveal(19_999);
    await refuses('more than 20,000 levels');
    await eventually(() => byRole(control, 'treeitem', /Level 20000/));
    expect(control.items).to.equal(items);
  });

  it('fails the load of too many children', async () => {
    const loadChildren = () => unread(5_000_001);
    const { control, refuses } = await mount('x-tree-view', { items: FEW, loadChildren });
    await control.expand(1);
    await refuses(`loadChildren: ${TOO_MANY}`);
  });

  for (const width of [1, 300]) {
    it(`ends expandAll() in a lazy tree without end, ${width} wide`, async () => {
      const loadChildren = ({ id }) => range(width, (at) => ({ id: id * width + at + 1 }));
      const { control, refuses } = await mount('x-tree-view', { items: FEW, loadChildren });
      await control.expandAll();
      await refuses('more than 50,000 nodes or 200 levels');
      expect(control.expandedKeys.length).to.equal(width > 1 ? 301 : 200);
    });
  }

  it('refuses a src with too many items', async () => {
    const src = URL.createObjectURL(new Blob([`[${'0,'.repeat(5_000_000)}0]`]));
    await (await mount('x-tree-view', { src })).refuses(`src: ${TOO_MANY}`);
  });

  for (const [tag, limit] of [
    ['x-data-grid', 20_000],
    ['x-combo-box', 100],
  ]) {
    it(`${tag} refuses too many columns, and shows the items`, async () => {
      const { control, refuses } = await mount(tag, { items: FEW, columns: ['name'] });
      control.columns = Array(limit + 1).fill('name');
      await refuses(`<${tag}> columns: more than ${limit.toLocaleString('en')} columns`);
      expect(textOf(control)).to.contain('Kept');
    });

    it(`${tag} refuses too large a total`, async () => {
      const { refuses } = await mount(tag, { dataSource: server(1e9 + 1) });
      await refuses('dataSource: more than 1,000,000,000 rows');
    });

    it(`${tag} refuses too large a page`, async () => {
      const { refuses } = await mount(tag, { dataSource: () => ({ items: unread(5_000_001) }) });
      await refuses(`One page of dataSource: ${TOO_MANY}`);
    });
  }

  for (const [things, line, lines, message] of [
    ['rows', '1\n', 5_000_002, 'more than 5,000,000 items'],
    ['cells', `${'1,'.repeat(99)}1\n`, 300_001, 'The limit is 30,000,000 cells'],
  ]) {
    it(`refuses a CSV file with too many ${things} before it parses them`, async () => {
      const { control, refuses } = await mount('x-data-grid', { items: FEW });
      // Parsing would end at this quote, with another message.
      const failure = await control.loadCsv(`${line.repeat(lines)}"open`).catch(String);
      expect(failure).to.contain(message);
      await refuses(message);
      expect(control.items).to.equal(FEW);
    });
  }

  it('refuses a CSV file with too many columns, and keeps its rows', async () => {
    const { control, refuses } = await mount('x-data-grid', { items: FEW });
    const failure = await control.loadCsv(range(20_001, (at) => `c${at}`).join()).catch(String);
    expect(failure).to.contain('more than 20,000 columns');
    await refuses('more than 20,000 columns');
    expect(control.items).to.equal(FEW);
  });
});

describe('a control with a billion rows on a server', () => {
  it('refuses to select a range of them all in the grid, and to copy all', async () => {
    const properties = { dataSource: server(1e9), selectionMode: 'multiple' };
    const { control } = await mount('x-data-grid', properties);
    await click(await eventually(() => byRole(control, 'gridcell', 'Row 0')));
    await press('Control+c');
    control.shadowRoot.querySelector('[role=grid]').scrollTop = 1e9;
    const last = await eventually(() => byRole(control, 'gridcell', 'Row 999999999'));
    await click(last, { keys: ['Shift'] });
    await eventually(() => expect(textOf(control)).to.contain('more than 10,000 rows'));
    expect(control.selectedKeys).to.eql([0]);
    await press('Control+a', 'Control+c');
    await eventually(() => expect(textOf(control)).to.contain('more than 2,000,000 cells'));
  });

  it('gives up a search by typing in the combo box, and refuses to select all', async () => {
    const properties = {
      dataSource: server(1e9),
      filterMode: 'none',
      multiple: true,
      selectAll: true,
    };
    const { control, refuses } = await mount('x-combo-box', properties);
    await eventually(() => byRole(control, 'option', 'Row 0'));
    control.focus();
    await press('z');
    await click(allByRole(control, 'option')[0]);
    await refuses('selectAll: more than 5,000,000 matches');
    expect(control.selectedItems).to.eql([]);
  });
});
