import { define } from '../element/define.js';
import { offers } from './features/on-demand.js';
import { XTreeView } from './tree-view.js';

XTreeView.catalog.offer(offers);
define('x-tree-view', XTreeView);

declare global {
  interface HTMLElementTagNameMap {
    'x-tree-view': XTreeView;
  }
}

export { XTreeView };
export type { TreeChange, TreeMove, XTreeViewEventMap } from './events.js';
export type { TreeLayout, TreeNodeState, TreeRenderer } from './types.js';
