import { property } from 'lit/decorators.js';
import type { Accessor } from '../collection-view/accessor.js';
import type { LoadChildren } from '../rows/tree/child-loader.js';
import { SelectableList } from '../element/list/selectable-list.js';
import type { TreeMove } from './events.js';
import type { TreeRenderer } from './types.js';

/** Why a name is refused, or nothing when it is fine. */
export type LabelVerdict = string | null | undefined;

/** The plain settings of `<x-tree-view>`. */
export abstract class TreeProperties<T> extends SelectableList<T> {
  /** An item's list of children. By default `children`. */
  @property({ attribute: 'item-children' }) itemChildren?: Accessor<T>;

  /** For a flat list: the key of an item's parent, blank at the top level. */
  @property({ attribute: 'item-parent' }) itemParent?: Accessor<T>;

  /** Whether an item has children to load. By default, any item without a list of its own may. */
  @property({ attribute: 'has-children' }) hasChildren?: Accessor<T>;

  /** Gives an item's children when it is first opened. The signal aborts if it is removed meanwhile. */
  @property({ attribute: false }) loadChildren?: LoadChildren<T>;

  /** Frees a node's loaded children when it closes, unless they hold checks. */
  @property({ type: Boolean, attribute: 'unload-on-collapse' }) unloadOnCollapse = false;

  /** Adds a root with this text, which is no part of the data. */
  @property({ attribute: 'root-label' }) rootLabel?: string;

  /** Lets only nodes without children be selected. */
  @property({ type: Boolean, attribute: 'leaves-only' }) leavesOnly = false;

  /** Opening a node closes all but its own branch. */
  @property({ type: Boolean, attribute: 'auto-collapse' }) autoCollapse = false;

  /** Whether nodes that do not match the filter are hidden or dimmed. */
  @property({ attribute: 'filter-mode' }) filterMode: 'hide' | 'dim' = 'hide';

  /** Shows folder and file icons. */
  @property({ type: Boolean, attribute: 'show-icons' }) showIcons = false;

  /** Stops ancestors from sticking to the top while their children scroll. */
  @property({ type: Boolean, attribute: 'no-sticky' }) noSticky = false;

  /** Draws a node's content, which may be of any height. */
  @property({ attribute: false }) renderItem?: TreeRenderer<T>;

  /** Draws a node's icon. */
  @property({ attribute: false }) renderIcon?: TreeRenderer<T>;

  /** Checks a new name. It returns the reason for refusing it, or a promise of that. */
  @property({ attribute: false })
  validateLabel?: (label: string, item: T) => LabelVerdict | Promise<LabelVerdict>;

  /** Whether nodes may move to a place. It is asked while they are dragged over it. */
  @property({ attribute: false }) canDrop?: (move: TreeMove<T>) => boolean;
}
