import { define } from '../element/define.js';
import { XTreeView } from './tree-view.js';

define('x-tree-view', XTreeView);

declare global {
  interface HTMLElementTagNameMap {
    'x-tree-view': XTreeView;
  }
}

export { XTreeView };
export type { TreeChange, TreeMove, XTreeViewEventMap } from './events.js';
export type { TreeLayout } from './layout.js';
export type { TreeNodeState, TreeRenderer } from './row.js';
