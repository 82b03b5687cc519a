import { Wunderbaum } from 'wunderbaum';
// The package does not export its style sheet.
import '../node_modules/wunderbaum/dist/wunderbaum.css';
import { ROW_HEIGHT } from '../page/data.js';
import { add } from '../page/dom.js';

/** Wunderbaum wants its own field names. Converting to them is neither timed nor weighed. */
export function prepare(items) {
  return items.map(({ id, name, children }) => ({
    key: String(id),
    title: name,
    ...(children && { children: prepare(children) }),
  }));
}

export function mount(parent, source) {
  const element = add(parent, 'div', { className: 'fill' });
  const tree = new Wunderbaum({
    element,
    source,
    rowHeightPx: ROW_HEIGHT,
    debugLevel: 0,
    icon: false,
    filter: { mode: 'hide', autoExpand: true },
  });
  // Redrawing is throttled otherwise.
  const redraw = () => tree.updatePendingModifications();
  return {
    ready: tree.ready.then(redraw),
    cells: () => element.querySelectorAll('.wb-node-list .wb-title'),
    count: () => tree.findAll((node) => node.expanded).length,
    expandAll: () => tree.expandAll().then(redraw),
    filter(text) {
      tree.filterNodes(text, {});
      redraw();
    },
  };
}
