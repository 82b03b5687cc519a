import { expect } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { press } from '../support/input.js';
import { flatten, food, lazySource, OPEN, treeView } from '../support/tree-view.js';

const checkTree = (more?) => treeView({ selectionMode: 'checkbox', ...OPEN, ...more });

describe('tree view check boxes', () => {
  it('checks all below a node and marks those above as mixed, in one event', async () => {
    const tree = await checkTree();
    await tree.check('Citrus');
    await tree.hasChecked('Citrus Lime Lemon', 'Fruit');
    expect(tree.selections.map(({ detail }) => detail.keys)).to.eql([['citrus', 'lime', 'lemon']]);
    await tree.check('Fruit');
    await tree.hasChecked('Fruit Pear Citrus Lime Lemon Apple');
    await tree.click('Lime');
    await tree.hasChecked('Pear Lemon Apple', 'Fruit Citrus');
    expect(tree.labels('[aria-selected]')).to.equal('');
  });

  it('checks a parent when its last child is checked, by Space; arrows only move', async () => {
    const tree = await checkTree();
    await tree.click('Leek');
    await press('ArrowDown');
    await tree.hasChecked('Leek', 'Vegetables');
    await press(' ');
    await tree.hasChecked('Vegetables Leek Carrot');
  });

  it('is mixed on the first render', async () => {
    const element = Object.assign(document.createElement('x-tree-view'), {
      selectedKeys: ['lime', 'vegetables'],
      items: food(),
      selectionMode: 'checkbox',
    });
    expect(element.selectedKeys).to.have.members(['lime', 'vegetables', 'leek', 'carrot']);
    const tree = await treeView({
      selectionMode: 'checkbox',
      selectedKeys: ['lime', 'vegetables'],
    });
    expect([tree.labels('[aria-checked=true]'), tree.labels('[aria-checked=mixed]')]).to.eql([
      'Lime Vegetables',
      'Fruit Citrus',
    ]);
  });

  it('takes back its own keys unchanged, as a framework hands them', async () => {
    const tree = await checkTree();
    tree.element.addEventListener(
      'x-selection-change',
      ({ detail }) => (tree.element.selectedKeys = [...detail.keys]),
    );
    await tree.check('Fruit');
    await tree.check('Lime');
    await tree.hasChecked('Pear Lemon Apple', 'Fruit Citrus');
  });

  it('leaves disabled nodes as they are', async () => {
    const tree = await checkTree({
      selectedKeys: ['lime'],
      itemDisabled: ({ id }) => id === 'lime' || id === 'pear',
    });
    await tree.check('Fruit');
    await tree.hasChecked('Citrus Lime Lemon Apple', 'Fruit');
    await tree.check('Fruit');
    await tree.hasChecked('Lime', 'Fruit Citrus');
    await tree.check('Lime');
    expect(tree.selections).to.have.length(2);
  });

  it('checks a range with Shift, and all or none with Ctrl+A', async () => {
    const tree = await checkTree({ expandedKeys: ['fruit'] });
    await tree.check('Citrus');
    await tree.check('Vegetables', { keys: ['Shift'] });
    await tree.hasChecked('Citrus Apple Vegetables', 'Fruit');
    await press('Control+a');
    expect(tree.element.selectedKeys).to.have.length(10);
    await press('Control+a');
    await tree.hasChecked('');
  });

  it('checks everything through the root', async () => {
    const tree = await checkTree({ rootLabel: 'All', expandedKeys: [] });
    await tree.check('Bread');
    await tree.hasChecked('Bread', 'All');
    await tree.check('All');
    await tree.hasChecked('All Fruit Vegetables Bread');
    expect(tree.element.selectedKeys).to.have.length(10);
  });

  it('gives only leaves a box with leaves-only', async () => {
    const tree = await checkTree({ leavesOnly: true });
    await tree.check('Leek');
    await tree.check('Carrot');
    expect([tree.element.selectedKeys, !!tree.part('checkbox', 'Vegetables')]).to.eql([
      ['leek', 'carrot'],
      false,
    ]);
  });

  it('follows the data: a new child is unchecked, and a removed one no longer counts', async () => {
    const items = new CollectionView(flatten(food()));
    const tree = await checkTree({ items, itemParent: 'parent', selectedKeys: ['vegetables'] });
    items.add({ id: 'kale', name: 'Kale', parent: 'vegetables' });
    await tree.hasChecked('Leek Carrot', 'Vegetables');
    items.remove('kale');
    items.remove('leek');
    await tree.hasChecked('Vegetables Carrot');
    expect([tree.element.selectedKeys, tree.selections]).to.eql([['vegetables', 'carrot'], []]);
  });

  it('passes a check on to lazy children', async () => {
    const tree = await checkTree({ ...lazySource().properties, expandedKeys: [] });
    await tree.check('Fruit');
    await tree.element.expandAll();
    await tree.hasChecked('Fruit Pear Citrus Lime Lemon Apple');
    expect([tree.element.selectedItems.length, tree.selections.length]).to.eql([6, 1]);
  });

  it('keeps checks through unload-on-collapse and a reload', async () => {
    const tree = await checkTree({ ...lazySource().properties, unloadOnCollapse: true });
    await tree.element.expandAll();
    await tree.check('Lime');
    await tree.check('Vegetables');
    tree.element.collapseAll();
    await tree.hasChecked('Vegetables', 'Fruit');
    await tree.element.reload();
    await tree.hasChecked('Vegetables', 'Fruit');
    await tree.check('Vegetables');
    expect(tree.element.selectedKeys).to.eql(['lime']);
    await tree.element.expandAll();
    await tree.hasChecked('Lime', 'Fruit Citrus');
  });

  it('saves a checked parent in place of its children', async () => {
    const tree = await checkTree({ selectedKeys: ['lime', 'lemon', 'leek'] });
    const layout = tree.element.getLayout();
    expect(layout.selected).to.eql(['citrus', 'leek']);
    await tree.set({ selectedKeys: [] });
    await tree.element.setLayout(layout);
    await tree.hasChecked('Citrus Lime Lemon Leek', 'Fruit Vegetables');
  });

  it('restores a mixed node whose children are not loaded', async () => {
    const first = await checkTree(lazySource().properties);
    await first.element.expandAll();
    await first.check('Lime');
    first.element.collapseAll();
    const tree = await checkTree({ ...lazySource().properties, expandedKeys: [] });
    await tree.element.setLayout(first.element.getLayout());
    await tree.hasChecked('', 'Fruit');
    expect(tree.element.selectedItems.map(({ name }) => name)).to.eql(['Lime']);
    await tree.element.expandAll();
    await tree.hasChecked('Lime', 'Fruit Citrus');
  });
});
