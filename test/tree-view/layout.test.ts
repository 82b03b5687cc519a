import { expect, nextFrame } from '@open-wc/testing';
import { eventually, record } from '../support/dom.js';
import { folders, food, lazySource, TOP, treeView } from '../support/tree-view.js';

const KEY = 'test-tree';
const LAYOUT = {
  version: 1,
  control: 'x-tree-view',
  expanded: ['f1', 'f50'],
  selected: ['f1-1'],
  focused: 'f1-1',
  scroll: { key: 'f96', offset: 10 },
};

async function arranged(properties?) {
  const tree = await treeView({ items: folders(200, 2), ...properties });
  await tree.toggle('F1');
  await tree.click('F1-1');
  await tree.element.expand('f50');
  tree.scroller.scrollTop = 3210;
  await eventually(() => expect(tree.labelAt(5)).to.equal('F96'));
  return tree;
}

async function expectArranged(tree) {
  await eventually(() => expect(tree.scroller.scrollTop).to.equal(3210));
  expect(tree.element.getLayout()).to.eql(LAYOUT);
  expect(tree.labels('[tabindex="0"][aria-selected=true]')).to.equal('F1-1');
}

describe('tree view layout', () => {
  afterEach(() => {
    // A tree saves as it leaves.
    document.querySelectorAll('x-tree-view').forEach((tree) => tree.remove());
    localStorage.removeItem(KEY);
  });

  it('is plain JSON of expansion, selection, focus and scroll', async () => {
    expect(JSON.parse(JSON.stringify((await arranged()).element.getLayout()))).to.eql(LAYOUT);
  });

  it('is restored without events and without taking focus', async () => {
    const tree = await treeView({ items: folders(200, 2) });
    const events = record(tree.element, 'x-expand', 'x-selection-change');
    tree.before.focus();
    await tree.element.setLayout(LAYOUT);
    await expectArranged(tree);
    expect([events, document.activeElement === tree.before]).to.eql([[], true]);
  });

  it('leaves focus on its node when it is inside the tree', async () => {
    const tree = await treeView();
    await tree.click('Bread');
    await tree.element.setLayout({ version: 1, expanded: ['fruit'], focused: 'pear' });
    await tree.hasFocusOn('Bread');
  });

  it('outlasts new items, a spell without items, refresh() and a sort, with no event', async () => {
    const tree = await arranged();
    tree.before.focus();
    tree.selections.length = 0;
    await tree.set({ items: folders(200, 2) });
    await expectArranged(tree);
    await tree.set({ items: [] });
    await nextFrame();
    await tree.set({ items: folders(200, 2) });
    await expectArranged(tree);
    tree.element.refresh();
    await tree.set({ sort: [{ by: 'name', direction: 'desc' }] });
    expect([tree.element.expandedKeys, tree.element.selectedKeys]).to.eql([
      LAYOUT.expanded,
      LAYOUT.selected,
    ]);
    expect(tree.selections).to.be.empty;
  });

  it('loads nested lazy branches and skips keys that are gone', async () => {
    const source = lazySource();
    const tree = await treeView(source.properties);
    await tree.element.setLayout({
      version: 1,
      expanded: ['citrus', 'gone', 'fruit'],
      selected: ['lemon'],
      focused: 'lemon',
    });
    expect(tree.outline).to.equal('Fruit .Pear .Citrus ..Lime ..Lemon .Apple Vegetables Bread');
    expect(tree.labels('[tabindex="0"][aria-selected=true]')).to.equal('Lemon');
    expect([source.keys, tree.element.expandedKeys, tree.errors]).to.eql([
      ['fruit', 'citrus'],
      ['citrus', 'fruit'],
      [],
    ]);
  });

  it('drops selected keys that are gone', async () => {
    const tree = await treeView({ selectionMode: 'multiple' });
    await tree.element.setLayout({
      version: 1,
      selected: ['gone', 'bread'],
      focused: 'gone',
      scroll: { key: 'gone', offset: 9 },
    });
    expect([tree.element.selectedKeys, tree.labels('[tabindex="0"]')]).to.eql([['bread'], 'Fruit']);
  });

  it('is saved under persist, and restored once late items arrive', async () => {
    const first = await arranged({ persist: KEY });
    await eventually(() => expect(JSON.parse(localStorage.getItem(KEY))).to.eql(LAYOUT));
    first.element.remove();
    const tree = await treeView({ persist: KEY, items: [] });
    expect(tree.element.getLayout()).to.eql(LAYOUT);
    await tree.set({ items: folders(200, 2) });
    await expectArranged(tree);
  });

  it('survives a reload of the page straight after a change', async () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.srcdoc = `<script type="module" src="/src/tree-view/index.ts"></script>
      <x-tree-view persist="${KEY}"><ul><li>A<ul><li>B</li></ul></li></ul></x-tree-view>`;
    const loaded = (other?) =>
      eventually(() => {
        const tree = frame.contentDocument.querySelector('x-tree-view');
        expect(!!tree?.hasUpdated && tree !== other).to.be.true;
        return tree;
      });
    try {
      const before = await loaded();
      before.expand('A');
      frame.contentWindow.location.reload();
      expect([...(await loaded(before)).expandedKeys]).to.eql(['A']);
    } finally {
      frame.remove();
    }
  });

  it("tells of a user's changes", async () => {
    const tree = await treeView();
    const events = record(tree.element, 'x-layout-change');
    await tree.toggle('Fruit');
    await tree.click('Pear');
    await eventually(() =>
      expect(events.at(-1)?.detail.layout).to.deep.include({
        expanded: ['fruit'],
        selected: ['pear'],
      }),
    );
  });

  const UNUSABLE = {
    corrupt: '{"version":1,"expanded":["fr',
    'no object': '7',
    foreign: '{"version":1,"control":"x-data-grid","expanded":["fruit"]}',
    newer: '{"version":2,"expanded":["fruit"]}',
    'full of wrong types':
      '{"version":1,"expanded":"fruit","selected":[{},null],"focused":[],"scroll":{"key":{},"offset":"x"}}',
  };
  for (const [kind, stored] of Object.entries(UNUSABLE)) {
    it(`passes over a stored layout that is ${kind}`, async () => {
      localStorage.setItem(KEY, stored);
      const tree = await treeView({ persist: KEY });
      expect([tree.outline, tree.errors]).to.eql([TOP, []]);
      await tree.toggle('Vegetables');
      await eventually(() =>
        expect(localStorage.getItem(KEY)).to.contain('"expanded":["vegetables"]'),
      );
    });
  }

  it('refuses an unusable layout from code, and changes nothing', async () => {
    const tree = await treeView({ expandedKeys: ['vegetables'] });
    for (const layout of [null, 'text', { version: 2, expanded: [] }])
      await tree.element.setLayout(layout);
    expect(tree.errors.map(({ detail }) => detail.error.message.slice(0, 24))).to.eql(
      Array(3).fill('<x-tree-view> setLayout:'),
    );
    expect(tree.element.expandedKeys).to.eql(['vegetables']);
  });

  it('works when storage is blocked or full', async () => {
    const { getItem, setItem } = Storage.prototype;
    Storage.prototype.getItem = Storage.prototype.setItem = () => {
      throw new DOMException('No storage', 'QuotaExceededError');
    };
    try {
      const tree = await treeView({ persist: KEY, items: food() });
      const events = record(tree.element, 'x-layout-change');
      await tree.toggle('Vegetables');
      await eventually(() => expect(events).to.have.length(1));
      expect([tree.outline, tree.errors]).to.eql(['Fruit Vegetables .Leek .Carrot Bread', []]);
    } finally {
      Object.assign(Storage.prototype, { getItem, setItem });
    }
  });
});
