import type { ItemChange } from '../collection-view/changes.js';
import type { Key } from '../collection-view/keys.js';
import type { XErrorEvent } from '../element/events.js';
import type { XActivateEvent, XSelectionChangeEvent } from '../element/list/row-selection.js';
import type { TreeLayout } from './types.js';

/** A change to a node at any level. `index` and `from` count among its siblings in the data. */
export interface TreeChange<T> extends ItemChange<T> {
  /** `null` at the top level. */
  parentKey: Key;
  previousParentKey: Key;
}

/** A move of nodes to a place among the children of `parent`. */
export interface TreeMove<T> {
  keys: Key[];
  items: T[];
  /** `null` for the top level. */
  parent: T | null;
  parentKey: Key;
  /** The sibling that will follow them; `null` for the end. */
  beforeKey: Key;
}

export interface XTreeViewEventMap<T = unknown> {
  'x-selection-change': XSelectionChangeEvent<T>;
  'x-activate': XActivateEvent<T>;
  'x-expand': CustomEvent<{ key: Key; item: T }>;
  'x-collapse': CustomEvent<{ key: Key; item: T }>;
  'x-before-edit': CustomEvent<{ key: Key; item: T; value: string; previous: string }>;
  'x-before-move': CustomEvent<TreeMove<T>>;
  'x-items-change': CustomEvent<{ items: readonly T[]; changes: readonly TreeChange<T>[] }>;
  'x-layout-change': CustomEvent<{ layout: TreeLayout }>;
  'x-error': XErrorEvent;
}
