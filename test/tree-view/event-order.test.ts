import { expect } from '@open-wc/testing';
import { eventually } from '../support/dom.js';
import { press, type } from '../support/input.js';
import { OPEN, treeView } from '../support/tree-view.js';

const TYPES = [
  'x-selection-change',
  'x-activate',
  'x-expand',
  'x-collapse',
  'x-before-edit',
  'x-before-move',
  'x-items-change',
  'x-error',
];

/** Each event of an action, with the keys that it is about. */
async function eventsOf({ element }, action) {
  const events = [];
  const listening = new AbortController();
  const note = ({ type, detail }) => {
    const keys = detail.changes?.map(({ key }) => key) ?? detail.keys ?? [detail.key];
    events.push(`${type} ${keys.join()}`);
  };
  for (const type of TYPES) element.addEventListener(type, note, { signal: listening.signal });
  await action();
  await element.updateComplete;
  listening.abort();
  return events;
}

describe('the order of the events of a tree view', () => {
  it('selects, opens and activates on Enter, and tells of the layout last', async () => {
    const tree = await treeView();
    const order = [];
    for (const type of ['x-activate', 'x-layout-change']) {
      tree.element.addEventListener(type, () => order.push(type));
    }
    tree.element.focus();
    expect(await eventsOf(tree, () => press('Enter'))).to.eql([
      'x-selection-change fruit',
      'x-expand fruit',
      'x-activate fruit',
    ]);
    await eventually(() => expect(order).to.eql(['x-activate', 'x-layout-change']));
  });

  it('closes the other branch before it opens one, with autoCollapse', async () => {
    const tree = await treeView({ autoCollapse: true, expandedKeys: ['fruit'] });
    expect(await eventsOf(tree, () => tree.toggle('Vegetables'))).to.eql([
      'x-collapse fruit',
      'x-expand vegetables',
    ]);
  });

  it('tells of a whole branch of checks at once', async () => {
    const tree = await treeView({ selectionMode: 'checkbox', ...OPEN });
    expect(await eventsOf(tree, () => tree.check('Citrus'))).to.eql([
      'x-selection-change citrus,lime,lemon',
    ]);
  });

  it('asks before a rename and tells after it, for undo too', async () => {
    const tree = await treeView({ editable: true });
    await tree.click('Bread');
    const rename = async () => {
      await press('F2');
      await type('Toast');
      await press('Enter');
    };
    const expected = ['x-before-edit bread', 'x-items-change bread'];
    expect(await eventsOf(tree, rename)).to.eql(expected);
    expect(await eventsOf(tree, () => press('Control+z'))).to.eql(expected);
  });

  it('selects a dragged node, asks before the move and tells after it', async () => {
    const tree = await treeView({ reorderable: true, ...OPEN });
    expect(await eventsOf(tree, () => tree.drag('Pear', 'before', 'Leek'))).to.eql([
      'x-selection-change pear',
      'x-before-move pear',
      'x-items-change pear',
    ]);
  });

  it('selects pasted nodes once they have moved', async () => {
    const tree = await treeView({ reorderable: true });
    await tree.click('Bread');
    expect(await eventsOf(tree, () => press('Control+x', 'Home', 'Control+v'))).to.eql([
      'x-selection-change fruit',
      'x-before-move bread',
      'x-items-change bread',
      'x-selection-change bread',
    ]);
  });
});
