// What the full and the lean entry both export.
import { XTreeView } from './tree-view.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-tree-view': XTreeView;
  }
}

export { XTreeView };
export type { TreeChange, TreeMove, XTreeViewEventMap } from './events.js';
export type { TreeLayout, TreeNodeState, TreeRenderer } from './types.js';
