import '../../src/tree-view/index.ts';
import { add } from '../page/dom.js';

export function mount(parent, items) {
  const tree = add(parent, 'x-tree-view', { className: 'fill', label: 'Places', items });
  return {
    cells: () => tree.shadowRoot.querySelectorAll('[role=treeitem]'),
    count: () => tree.expandedKeys.length,
    expandAll: () => tree.expandAll(),
    filter: (text) => (tree.filter = text),
  };
}
