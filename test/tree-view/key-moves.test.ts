import { expect } from '@open-wc/testing';
import { eventually, record } from '../support/dom.js';
import { press } from '../support/input.js';
import { ALL, food, lazySource, OPEN, treeView } from '../support/tree-view.js';

async function on(label, properties?) {
  const tree = await treeView({ reorderable: true, ...OPEN, ...properties });
  await tree.click(label);
  return tree;
}

describe('tree view moves by keyboard', () => {
  it('moves among siblings, out and in with Alt and the arrows, and tells where', async () => {
    const tree = await on('Pear');
    const steps = [
      ['ArrowUp', 'Cannot move there'],
      ['ArrowDown', 'Moved Pear to position 2 in Fruit'],
      ['ArrowRight', 'Moved Pear to position 3 in Citrus'],
      ['ArrowUp', 'Moved Pear to position 2 in Citrus'],
      ['ArrowRight', 'Cannot move there'],
      ['ArrowLeft', 'Moved Pear to position 2 in Fruit'],
      ['ArrowLeft', 'Moved Pear to position 2 in the top level'],
      ['ArrowLeft', 'Cannot move there'],
    ];
    for (const [key, said] of steps) {
      await press(`Alt+${key}`);
      expect([tree.announced, tree.focusedLabel], key).to.eql([said, 'Pear']);
    }
    await tree.shows('Fruit .Citrus ..Lime ..Lemon .Apple Pear Vegetables .Leek .Carrot Bread');
    while (tree.element.undo());
    expect(tree.element.items).to.eql(food());
    await press('Control+y');
    await tree.shows('Fruit .Citrus ..Lime ..Lemon .Pear .Apple Vegetables .Leek .Carrot Bread');
  });

  it('steps a selection past the sibling beyond it, whichever of its nodes has focus', async () => {
    const tree = await on('Apple', { selectionMode: 'multiple' });
    await press('Control+End', 'Control+ ', 'Alt+ArrowUp');
    await tree.shows('Fruit .Pear .Apple .Bread .Citrus ..Lime ..Lemon Vegetables .Leek .Carrot');
  });

  it('mirrors in and out from right to left', async () => {
    const tree = await on('Bread', { dir: 'rtl' });
    await press('Alt+ArrowLeft');
    await tree.shows(ALL.replace('Bread', '.Bread'));
  });

  it('cuts, and pastes into a folder or after a leaf', async () => {
    const tree = await on('Bread');
    await press('Control+x');
    expect(tree.labels('[part~=moving]')).to.equal('Bread');
    await press('Home', 'ArrowDown', 'ArrowDown', 'Control+v');
    await tree.shows('Fruit .Pear .Citrus ..Lime ..Lemon ..Bread .Apple Vegetables .Leek .Carrot');
    await tree.hasFocusOn('Bread');
    await tree.hasSelected('Bread');
    await press('Control+x', 'Home', 'ArrowDown', 'Control+v');
    await tree.shows('Fruit .Pear .Bread .Citrus ..Lime ..Lemon .Apple Vegetables .Leek .Carrot');
    expect(tree.labels('[part~=moving]')).to.equal('');
  });

  it('refuses to paste a node into itself, and forgets the cut on Escape', async () => {
    const tree = await on('Fruit');
    await press('Control+x', 'ArrowDown', 'Control+v');
    expect([tree.announced, tree.labels('[part~=moving]')]).to.eql(['Cannot move there', 'Fruit']);
    await press('Escape', 'End', 'Control+v');
    expect([tree.outline, tree.changes]).to.eql([ALL, []]);
  });

  it('moves no disabled node, and nothing into one', async () => {
    const tree = await on('Bread', { itemDisabled: ({ id }) => id === 'vegetables' });
    await press('Alt+ArrowRight');
    await tree.click('Vegetables');
    await press('Alt+ArrowUp');
    expect(tree.changes).to.be.empty;
  });

  it('keeps the checks of moved nodes', async () => {
    const tree = await on('Bread', { selectionMode: 'checkbox' });
    await press('Alt+ArrowRight');
    await tree.hasChecked('Bread', 'Vegetables');
    expect(tree.selections).to.have.length(1);
  });

  it('reports children that it cannot write, and changes nothing', async () => {
    const tree = await on('Pear', { itemChildren: (item) => item.children?.slice() });
    await press('Alt+ArrowDown');
    expect(tree.errors[0].detail.error.message).to.contain('itemChildren is a function');
    expect([tree.outline, tree.changes]).to.eql([ALL, []]);
  });

  it('keeps the cut through a click on the target', async () => {
    const tree = await on('Bread');
    await press('Control+x');
    await tree.click('Vegetables');
    await press('Control+v');
    await tree.shows(ALL.replace('Bread', '.Bread'));
  });

  it('undoes no move once the tree, the node or its earlier parent is locked', async () => {
    for (const lock of [
      { reorderable: false },
      { itemDisabled: ({ id }) => id === 'carrot' },
      { itemDisabled: ({ id }) => id === 'vegetables' },
    ]) {
      const tree = await on('Carrot');
      await press('Alt+ArrowLeft');
      await tree.set(lock);
      await press('Control+z');
      expect([tree.outline, tree.changes.length]).to.eql([ALL.replace('.Carrot', 'Carrot'), 1]);
      tree.element.parentNode.parentNode.remove();
    }
  });

  it('starts no move into a folder that fails to load', async () => {
    const source = lazySource(food(), { manual: true });
    const tree = await on('Bread', { ...source.properties, expandedKeys: [] });
    const moves = record(tree.element, 'x-before-move');
    await press('Alt+ArrowRight');
    (await source.request('vegetables')).reject(new Error('Offline'));
    await eventually(() => expect(tree.errors).to.have.length(1));
    expect([moves, tree.changes]).to.eql([[], []]);
  });
});
