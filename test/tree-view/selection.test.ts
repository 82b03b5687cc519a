import { expect } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { press } from '../support/input.js';
import { flatten, folders, food, node, OPEN, TOP, treeView } from '../support/tree-view.js';

const multiple = (more?) => treeView({ selectionMode: 'multiple', ...OPEN, ...more });

describe('tree view selection', () => {
  it('selects one node by click and by arrow, with one event each', async () => {
    const tree = await treeView(OPEN);
    await tree.click('Lime');
    await tree.click('Lime');
    expect(tree.selections.map(({ detail }) => detail.items)).to.eql([[node('Lime')]]);
    await press('Shift+ArrowDown', 'Control+a');
    await tree.hasSelected('Lemon');
    expect([tree.element.selectedItem.name, tree.selections.length]).to.eql(['Lemon', 2]);
  });

  it('selects nothing in mode none, where a click opens', async () => {
    const tree = await treeView({ selectionMode: 'none' });
    await tree.click('Vegetables');
    await press('ArrowDown', ' ');
    await tree.hasFocusOn('Leek');
    expect([tree.labels('[aria-selected]'), tree.element.selectedKeys]).to.eql(['', []]);
  });

  it('adds with Ctrl and takes a range with Shift', async () => {
    const tree = await multiple();
    expect(tree.scroller.ariaMultiSelectable).to.equal('true');
    await tree.click('Leek');
    await tree.click('Lime', { keys: ['Control'] });
    expect(tree.element.selectedKeys).to.eql(['leek', 'lime']);
    await tree.click('Apple', { keys: ['Shift'] });
    await tree.hasSelected('Lime Lemon Apple');
    await tree.click('Lemon', { keys: ['Control'] });
    await tree.hasSelected('Lime Apple');
  });

  it('extends, skips and toggles by keyboard', async () => {
    const tree = await multiple();
    tree.element.focus();
    await press('Shift+ArrowDown');
    await tree.hasSelected('Fruit Pear');
    await press('Control+ArrowDown', 'Control+ArrowDown', ' ');
    await tree.hasSelected('Fruit Pear Lime');
    await press('Control+ArrowDown', 'Control+ArrowDown', 'Shift+ ');
    await tree.hasSelected('Fruit Pear Lime Lemon Apple');
    await press('ArrowDown', 'Control+Shift+End');
    await tree.hasSelected('Vegetables Leek Carrot Bread');
    await press('ArrowUp', 'Control+Shift+Home');
    expect(tree.element.selectedKeys).to.have.length(9);
  });

  it('selects all shown nodes with Ctrl+A, but no disabled one', async () => {
    const tree = await multiple({
      expandedKeys: ['vegetables'],
      itemDisabled: (item) => item.id === 'leek',
    });
    await tree.click('Leek');
    expect(tree.selections).to.be.empty;
    await press('Control+a');
    expect(tree.element.selectedKeys).to.eql(['fruit', 'vegetables', 'carrot', 'bread']);
  });

  it('lets parents open but not be selected with leaves-only', async () => {
    const tree = await treeView({ leavesOnly: true, selectionMode: 'multiple' });
    await tree.click('Vegetables');
    await tree.shows('Fruit Vegetables .Leek .Carrot Bread');
    await press(' ', 'ArrowUp');
    expect(tree.selections).to.be.empty;
    await press('Control+a');
    await tree.hasSelected('Leek Carrot Bread');
    expect(tree.row('Fruit').ariaSelected).to.be.null;
  });

  it('opens the way to a node selected from code and scrolls to it, with no event', async () => {
    const items = folders(100, 30);
    const tree = await treeView({ items });
    await tree.set({ selectedItem: items[80].children[25] });
    await tree.hasInView('F80-25');
    await tree.hasSelected('F80-25');
    expect(tree.selections).to.be.empty;
  });

  it('shows a node that was selected before the items came', async () => {
    const tree = await treeView({ selectedKeys: ['lemon'], items: [] });
    await tree.set({ items: food() });
    await tree.hasSelected('Lemon');
  });

  it('does not reopen a node when the same keys are set again', async () => {
    const tree = await treeView({ selectedKeys: ['leek'] });
    await tree.toggle('Vegetables');
    await tree.set({ selectedKeys: ['leek'], items: food() });
    expect([tree.outline, tree.element.selectedItem.name]).to.eql([TOP, 'Leek']);
  });

  it('drops nodes that a view removes, with their descendants', async () => {
    const items = new CollectionView(food());
    const tree = await multiple({ items, selectedKeys: ['lime', 'leek', 'carrot', 'bread'] });
    items.remove('fruit');
    items.update('vegetables', { children: [node('Carrot')] });
    expect(tree.element.selectedKeys).to.eql(['carrot', 'bread']);
  });

  it('follows and moves the cursor of a view with sync-current', async () => {
    const items = new CollectionView(flatten(food()));
    const tree = await treeView({ items, itemParent: 'parent', syncCurrent: true });
    items.moveCurrentTo('lemon');
    await tree.hasSelected('Lemon');
    await tree.click('Apple');
    expect(items.current.name).to.equal('Apple');
  });

  it("clears the view's current item for a nested node, which stays selected", async () => {
    const items = new CollectionView(food());
    const tree = await treeView({ items, syncCurrent: true, ...OPEN });
    await tree.click('Bread');
    expect(items.current.name).to.equal('Bread');
    await tree.click('Apple');
    await tree.hasSelected('Apple');
    expect(items.current).to.equal(undefined);
  });
});
