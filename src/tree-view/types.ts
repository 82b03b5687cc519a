import type { Content } from '../element/content.js';
import type { StoredKey } from '../element/saved-layout.js';

/** The features that `load` takes. */
export type TreeFeatureName =
  | 'checkboxes'
  | 'layout'
  | 'lazyChildren'
  | 'markup'
  | 'menu'
  | 'mutations'
  | 'rename'
  | 'reorder'
  | 'search';

/** What a renderer may know of a node besides its item. */
export interface TreeNodeState {
  expanded: boolean;
  /** 0 at the top. */
  level: number;
  /** Text with the filter's matches marked. */
  highlight(text: string): Content;
}

export type TreeRenderer<T> = (item: T, state: TreeNodeState) => Content;

/** What a user has arranged in a tree, as plain JSON. */
export interface TreeLayout {
  version: 1;
  control?: string;
  expanded?: StoredKey[];
  selected?: StoredKey[];
  /** Partly checked nodes of a lazy tree, which are loaded to find their checked children. */
  mixed?: StoredKey[];
  /** The node with the tab stop. */
  focused?: StoredKey;
  /** The first node in view, and how many of its pixels are scrolled away. */
  scroll?: { key: StoredKey; offset: number };
  /** Whether the root that `rootLabel` adds is closed. */
  rootCollapsed?: boolean;
}
