import '../../src/tree-view/index.js';
import { byRole } from '../support/dom.js';
import { elementContract } from '../support/element-contract.js';
import { press } from '../support/input.js';
import { clickOn, COUNTRIES, failToLoad, find, MENU, viewOf } from '../support/list-contract.js';

async function expandLazy(tree, loadChildren) {
  await Object.assign(tree, { items: [{ id: 1, name: 'Lazy' }], loadChildren }).updateComplete;
  await clickOn(tree, 'treeitem', /Lazy/);
  await press('ArrowRight');
}

elementContract('x-tree-view', {
  properties: () => ({
    label: 'Places',
    items: viewOf(COUNTRIES),
    expandedKeys: ['ch'],
    menu: MENU,
  }),
  isShown: (tree) => byRole(tree, 'treeitem', /Basel/),
  async use(tree) {
    await clickOn(tree, 'treeitem', /Basel/);
    await press('Enter');
  },
  events: ['x-selection-change', 'x-activate'],
  states: {
    selected: (tree) => clickOn(tree, 'treeitem', /Basel/),
    'with mixed checks': (tree) =>
      Object.assign(tree, { selectionMode: 'checkbox', selectedKeys: [1] }),
    filtered: (tree) => (tree.filter = 'ba'),
    dimmed: (tree) => Object.assign(tree, { filter: 'ba', filterMode: 'dim' }),
    'without a match': (tree) => (tree.filter = 'xyz'),
    renaming: async (tree) => {
      tree.editable = true;
      await clickOn(tree, 'treeitem', /Basel/);
      await press('F2');
      await find(tree, 'textbox');
    },
    'with the menu open': async (tree) => {
      await clickOn(tree, 'treeitem', /Basel/, { button: 'right' });
      await find(tree, 'menu');
    },
    'loading a node': (tree) => expandLazy(tree, () => new Promise(() => {})),
    'after a node failed': (tree) => expandLazy(tree, () => Promise.reject(new Error('Offline'))),
    'after a failed load': failToLoad,
  },
});
