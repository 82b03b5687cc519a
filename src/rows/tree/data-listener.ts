import type { Key } from '../../collection-view/keys.js';

export interface TreeDataListener {
  /** The hierarchy or the state of a load is different. `arrived` is set after a reply. */
  changed(arrived?: Key): void;
  /** `inData` is true for a fault of the items, and false for a failed load or callback. */
  failed(error: Error, inData: boolean): void;
  /** Whether a node has a row, and is open. */
  showsChildrenOf(key: Key): boolean;
  /** Whether a node's loaded children hold something of the user's, which would go with them. */
  needsChildrenOf(key: Key): boolean;
}
