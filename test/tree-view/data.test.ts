import { expect } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { allByRole, byRole, eventually, textOf } from '../support/dom.js';
import { press } from '../support/input.js';
import { loadPlaceTree, PLACE_TREE_URL } from '../support/places.js';
import { ALL, flatten, folders, food, node, OPEN, TOP, treeView } from '../support/tree-view.js';

const alertOf = (tree) => eventually(() => textOf(byRole(tree.element, 'alert')));

describe('tree view data', () => {
  it('shows nested items with their level, place and state', async () => {
    const tree = await treeView({ expandedKeys: ['fruit'] });
    await tree.shows('Fruit .Pear .Citrus .Apple Vegetables Bread');
    const aria = (row) => [row.ariaLevel, row.ariaPosInSet, row.ariaSetSize, row.ariaExpanded];
    expect(aria(tree.row('Fruit'))).to.eql(['1', '1', '3', 'true']);
    expect(aria(tree.row('Citrus'))).to.eql(['2', '2', '3', 'false']);
    expect(aria(tree.row('Bread'))).to.eql(['1', '3', '3', null]);
    expect(tree.scroller.ariaLabel).to.equal('Food');
  });

  it('reads children, keys and labels by path or function', async () => {
    const items = [
      { code: 0, about: { title: 'Zero' }, parts: [{ code: '', about: { title: 'Blank' } }] },
    ];
    const tree = await treeView({
      items,
      itemKey: 'code',
      itemLabel: 'about.title',
      itemChildren: (item) => item.parts,
    });
    await tree.element.expand('0');
    await tree.click('Blank');
    expect([tree.element.expandedKeys, tree.element.selectedKeys]).to.eql([[0], ['']]);
  });

  it('builds a flat list in any order', async () => {
    const items = flatten(food()).sort((a, b) => Number(!a.parent) - Number(!b.parent));
    await (await treeView({ items, itemParent: 'parent', ...OPEN })).shows(ALL);
  });

  it('sorts every level', async () => {
    const tree = await treeView(OPEN);
    tree.element.setAttribute('sort', 'name');
    await tree.shows('Bread Fruit .Apple .Citrus ..Lemon ..Lime .Pear Vegetables .Carrot .Leek');
  });

  it('follows a view in place, keeping the rows that did not change', async () => {
    const view = new CollectionView(flatten(food()));
    const tree = await treeView({
      items: view,
      itemParent: 'parent',
      expandedKeys: ['vegetables'],
    });
    const leek = tree.row('Leek');
    view.add({ id: 'kale', name: 'Kale', parent: 'vegetables' });
    view.update('carrot', { name: 'Parsnip' });
    view.remove('bread');
    await tree.shows('Fruit Vegetables .Leek .Parsnip .Kale');
    view.update('kale', { parent: null });
    await tree.shows('Fruit Vegetables .Leek .Parsnip Kale');
    expect(tree.row('Leek') === leek).to.be.true;
    expect(tree.changes).to.be.empty;
  });

  it('groups a flat list once for a run of changes', async () => {
    const view = new CollectionView(flatten(folders(10, 10)));
    let reads = 0;
    const itemParent = (item) => (reads++, item.parent);
    const tree = await treeView({ items: view, itemParent, selectedKeys: ['f0-0'] });
    reads = 0;
    for (let index = 0; index < 10; index++) view.remove(`f0-${index}`);
    await eventually(() => expect(tree.row('F0').ariaExpanded).to.be.null);
    expect(reads).to.be.below(2 * view.count);
  });

  it('leaves another tree on the same view unfiltered', async () => {
    const items = new CollectionView(food());
    const [one, other] = [await treeView({ items, filter: 'leek' }), await treeView({ items })];
    await one.shows('Vegetables .Leek');
    await other.shows(TOP);
  });

  it('shows changes made in place after refresh()', async () => {
    const items = [node('A', 'B')];
    const tree = await treeView({ items, expandedKeys: ['a'], sort: [{ by: 'name' }] });
    items[0].children.push(node('Aa'));
    tree.element.refresh();
    await tree.shows('A .Aa .B');
  });

  it('adds a root that is not in the data and cannot be selected', async () => {
    const items = food();
    const tree = await treeView({ items, rootLabel: 'Shop' });
    await tree.shows('Shop .Fruit .Vegetables .Bread');
    await tree.click('Bread');
    await press('ArrowLeft');
    await tree.hasFocusOn('Shop');
    await press('ArrowLeft');
    await tree.shows('Shop');
    expect(tree.element.selectedKeys).to.eql(['bread']);
    expect(tree.element.items).to.equal(items);
    await tree.element.reveal('leek');
    await tree.shows('Shop .Fruit .Vegetables ..Leek ..Carrot .Bread');
  });

  it('reads nested lists, and follows their changes', async () => {
    const tree = await treeView(
      { itemDisabled: 'disabled' },
      `<ul><li data-expanded><b>Fruit</b> <ul><li data-id="p" data-price="2">Pear</li><li>Fig</li><li data-disabled>Fig</li></ul></li><li>Bread</li></ul>`,
    );
    await tree.shows('Fruit .Pear .Fig .Fig Bread');
    expect(tree.labels('[aria-disabled=true]')).to.equal('Fig');
    await tree.click('Pear');
    expect(tree.element.selectedItem).to.eql({ id: 'p', label: 'Pear', price: '2' });
    await tree.toggle('Fruit');
    tree.element.querySelector('ul').insertAdjacentHTML('beforeend', '<li>Milk</li>');
    await tree.shows('Fruit Bread Milk');
    expect(tree.errors).to.be.empty;
  });

  it('says when there is nothing, in the words of the page if it has any', async () => {
    expect(textOf((await treeView({ items: [] })).part('empty'))).to.equal('No items');
    const own = await treeView({ items: [] }, '<p slot="empty">No files yet</p>');
    expect(textOf(own.part('empty'))).to.equal('No files yet');
  });

  it('loads src, and draws only what is in view of 135,233 places', async () => {
    const tree = await treeView({ src: PLACE_TREE_URL });

    await tree.element.expandAll();
    tree.element.focus();
    await press('End');
    await tree.hasFocusOn((await loadPlaceTree()).at(-1).children.at(-1).children.at(-1).name);
    expect(tree.rows.length).to.be.below(25);
  });

  it('shows the bottom of 10,000 levels', async () => {
    let items = [node('Bottom')];
    for (let id = 0; id < 9999; id++) items = [{ id, name: `N${id}`, children: items }];
    const tree = await treeView({ items, selectionMode: 'checkbox' });
    await tree.element.reveal('bottom');
    await tree.hasInView('Bottom');
    expect(tree.row('Bottom').ariaLevel).to.equal('10000');
    await tree.check('Bottom');
    expect(tree.element.selectedKeys).to.have.length(10000);
  });

  describe('that is faulty', () => {
    it('names a missing parent, and shows its children at the top', async () => {
      const items = [node('A'), { ...node('B'), parent: 'gone' }];
      const tree = await treeView({ items, itemParent: 'parent' });
      await tree.shows('A B');
      expect(await alertOf(tree)).to.match(
        /^<x-tree-view> items: the parent "gone" of the item with key "b" is missing/,
      );
      expect(tree.errors).to.have.length(1);
    });

    it('names a cycle in a flat list, and loses no item', async () => {
      const items = [
        ['A', 'b'],
        ['B', 'a'],
        ['C', 'c'],
      ].map(([name, parent]) => ({ ...node(name), parent }));
      const tree = await treeView({ items, itemParent: 'parent' });
      await tree.element.expandAll();
      await tree.shows('A .B C');
      expect(await alertOf(tree)).to.contain('"a" is its own ancestor');
      expect(tree.errors).to.have.length(1);
    });

    it('names a cycle in nested items, and ends there', async () => {
      const top = node('A', node('B', 'C'));
      top.children[0].children.push(top);
      const tree = await treeView({ items: [top] });
      await tree.element.expandAll();
      await tree.shows('A .B ..C ..A');
      expect(await alertOf(tree)).to.contain('"a" is its own ancestor');
    });

    for (const items of [
      [node('A'), node('A')],
      [node('A', 'X'), node('B', 'X')],
    ]) {
      it(`names a key that ${items[0].children ? 'two branches' : 'two roots'} share, once`, async () => {
        const tree = await treeView({ items });
        await tree.element.expandAll();
        expect(await alertOf(tree)).to.match(/items: two .*have the key "[ax]"/);
        expect(tree.errors).to.have.length(1);
      });
    }

    it('survives null items, children that are no list and accessors that throw', async () => {
      const items = [
        null,
        { id: 1, name: 'A', children: 'text' },
        { id: 2, name: 'B', children: [null] },
      ];
      const tree = await treeView({ items });
      await tree.element.expandAll();
      expect(tree.rows.map((row) => row.ariaExpanded)).to.eql([null, null, 'true', null]);
      await tree.set({ items: food(), itemChildren: () => expect.fail('No children today') });
      await tree.shows(TOP);
      expect(await alertOf(tree)).to.contain('No children today');
      expect(allByRole(tree.element, 'alert')).to.have.length(1);
    });
  });
});
