import { expect, nextFrame } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { eventually, textOf } from '../support/dom.js';
import { click, press } from '../support/input.js';
import { ALL, folders, food, lazySource, node, TOP, treeView } from '../support/tree-view.js';

const VEGETABLES = 'Fruit Vegetables .Leek .Carrot Bread';

async function lazyTree({ manual = true, data = food(), ...properties } = {}) {
  const source = lazySource(data, { manual });
  return [await treeView({ ...source.properties, ...properties }), source];
}

describe('tree view lazy loading', () => {
  it('loads a node when it opens, with a spinner meanwhile', async () => {
    const [tree, source] = await lazyTree();
    expect([source.keys, tree.labels('[aria-expanded]')]).to.eql([[], 'Fruit Vegetables']);
    await tree.toggle('Vegetables');
    expect([tree.labels('[aria-busy=true]'), !!tree.part('spinner', 'Vegetables')]).to.eql([
      'Vegetables',
      true,
    ]);
    await source.answer('vegetables');
    await tree.shows(VEGETABLES);
    expect(!!tree.part('spinner')).to.be.false;
  });

  for (const unloadOnCollapse of [false, true]) {
    it(`makes one call for expand, collapse, expand (unloadOnCollapse: ${unloadOnCollapse})`, async () => {
      const [tree, source] = await lazyTree({ unloadOnCollapse });
      await tree.click('Vegetables');
      await press('ArrowRight', 'ArrowLeft', 'ArrowRight');
      await source.answer('vegetables');
      await tree.shows(VEGETABLES);
      expect(source.keys).to.eql(['vegetables']);
    });
  }

  for (const [how, retry] of Object.entries({
    button: (tree) => click(tree.part('retry')),
    key: () => press('ArrowRight'),
  })) {
    it(`shows a failure, and retries by ${how}`, async () => {
      const [tree, source] = await lazyTree();
      await tree.toggle('Vegetables');
      (await source.request('vegetables')).reject(new Error('Offline'));
      await eventually(() =>
        expect(textOf(tree.row('Vegetables'))).to.equal('Vegetables Could not load: Offline Retry'),
      );
      expect([tree.announced, tree.errors.length, source.keys.length]).to.eql([
        'Could not load: Offline',
        1,
        1,
      ]);
      await retry(tree);
      await eventually(() => expect(source.keys).to.have.length(2));
      await source.answer('vegetables');
      await tree.shows(VEGETABLES);
      await tree.hasFocusOn('Vegetables');
      expect(!!tree.part('node-error')).to.be.false;
    });
  }

  it('reports a reply that is no list', async () => {
    const tree = await treeView({ items: [node('A')], loadChildren: async () => ({}) });
    await tree.element.expand('a');
    expect(textOf(tree.part('node-error'))).to.contain('loadChildren must give an array');
  });

  it('makes a leaf of a node with an empty result', async () => {
    const tree = await treeView({ items: [node('A')], loadChildren: async () => [] });
    expect(tree.row('A').ariaExpanded).to.equal('false');
    await tree.element.expand('a');
    expect(tree.row('A').ariaExpanded).to.be.null;
  });

  it('aborts when the node is removed, and ignores the late reply', async () => {
    const [tree, source] = await lazyTree();
    const items = new CollectionView(source.properties.items);
    await tree.set({ items });
    const opening = tree.element.expand('fruit');
    const request = await source.request('fruit');
    items.remove('fruit');
    expect(request.signal.aborted).to.be.true;
    request.reject(new DOMException('Aborted', 'AbortError'));
    await opening;
    await tree.shows('Vegetables Bread');
    expect(tree.errors).to.be.empty;
  });

  it('aborts when the tree is removed, and asks again when it is back', async () => {
    const [tree, source] = await lazyTree({ expandedKeys: ['vegetables'] });
    const parent = tree.element.parentNode;
    const { signal } = await source.request('vegetables');
    tree.element.remove();
    await nextFrame();
    expect([signal.aborted, source.keys.length]).to.eql([true, 1]);
    parent.append(tree.element);
    await eventually(() => expect(source.keys).to.have.length(2));
    await source.answer('vegetables');
    await tree.shows(VEGETABLES);
  });

  it('reloads a node and the open ones below it, keeping rows and focus meanwhile', async () => {
    const [tree, source] = await lazyTree({ manual: false });
    await tree.element.expandAll();
    await tree.click('Lime');
    source.data = [node('Fruit', node('Citrus', 'Lime', 'Yuzu'), 'Fig')];
    source.requests.length = 0;
    await tree.element.reload('fruit');
    expect(tree.outline).to.equal(
      'Fruit .Citrus ..Lime ..Yuzu .Fig Vegetables .Leek .Carrot Bread',
    );
    expect([source.keys, tree.focusedLabel]).to.eql([['fruit', 'citrus'], 'Lime']);
  });

  it('keeps the children when a reload fails, and can retry it', async () => {
    const [tree, source] = await lazyTree({ expandedKeys: ['vegetables'] });
    await source.answer('vegetables');
    await tree.shows(VEGETABLES);
    const reloading = tree.element.reload('vegetables');
    await eventually(() => expect(source.keys).to.have.length(2));
    source.requests[1].reject(new Error('Offline'));
    await reloading;
    expect(tree.outline).to.equal(VEGETABLES);
    await click(tree.part('retry'));
    await eventually(() => source.requests[2].resolve([node('Kale')]));
    await tree.shows('Fruit Vegetables .Kale Bread');
  });

  it('reloads every open node without a key, and never a leaf', async () => {
    const source = lazySource();
    const tree = await treeView({ ...source.properties, expandedKeys: ['vegetables'] });
    await tree.shows(VEGETABLES);
    await tree.element.reload('bread');
    await tree.element.reload();
    expect(source.keys).to.eql(['vegetables', 'vegetables']);
  });

  it('keeps loaded children through a collapse and equal new items', async () => {
    const [tree, source] = await lazyTree({ manual: false });
    await tree.element.expand('vegetables');
    await tree.toggle('Vegetables');
    await tree.set({ items: structuredClone(source.properties.items) });
    await tree.toggle('Vegetables');
    await tree.shows(VEGETABLES);
    expect(source.keys).to.eql(['vegetables']);
  });

  it('frees a branch with unload-on-collapse, and loads it back as it was', async () => {
    const [tree, source] = await lazyTree({ manual: false, unloadOnCollapse: true });
    await tree.element.expandAll();
    await tree.click('Lime');
    await tree.toggle('Fruit');
    expect(tree.element.selectedItem).to.be.null;
    source.requests.length = 0;
    await tree.toggle('Fruit');
    await tree.shows(ALL);
    await tree.hasSelected('Lime');
    expect(source.keys).to.eql(['fruit', 'citrus']);
  });

  it('opens all with at most six requests at a time', async () => {
    const [tree, source] = await lazyTree({ data: folders(20, 1) });
    const done = tree.element.expandAll();
    for (let answered = 0; answered < 20; answered++) {
      await eventually(() => expect(source.keys).to.have.length(Math.min(20, answered + 6)));
      source.requests[answered].answer();
    }
    await done;
    expect(tree.element.expandedKeys).to.have.length(20);
  });

  it('opens all past a node that fails', async () => {
    const [tree, source] = await lazyTree();
    const done = tree.element.expandAll();
    (await source.request('fruit')).reject(new Error('Offline'));
    await source.answer('vegetables');
    await done;
    expect([tree.outline, source.keys.length]).to.eql([VEGETABLES, 2]);
  });

  for (const how of ['a signal', 'collapseAll()']) {
    it(`cancels expandAll() by ${how}`, async () => {
      const [tree, source] = await lazyTree({ data: folders(9, 1) });
      const controller = new AbortController();
      const done = tree.element.expandAll({ signal: controller.signal });
      await source.answer('f0');
      await source.request('f6');
      if (how === 'a signal') controller.abort();
      else tree.element.collapseAll();
      await done;
      await nextFrame();
      expect(source.requests.map(({ signal }) => signal.aborted)).to.eql([
        false,
        ...Array(6).fill(true),
      ]);
      expect(tree.labels('[aria-expanded=true], [aria-busy]')).to.equal(
        how === 'a signal' ? 'F0' : '',
      );
    });
  }

  it('reveals a path through lazy levels, and tells when it leads nowhere', async () => {
    const [tree, source] = await lazyTree({ manual: false });
    await tree.shows(TOP);
    expect(await tree.element.reveal(['fruit', 'citrus', 'lemon'])).to.be.true;
    expect([tree.labels('[tabindex="0"]'), source.keys]).to.eql(['Lemon', ['fruit', 'citrus']]);
    expect(await tree.element.reveal(['vegetables', 'kale'])).to.be.false;
  });
});
