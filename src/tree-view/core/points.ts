import type { Key } from '../../collection-view/keys.js';
import type { Marker } from '../../collection-view/match.js';
import { point, type Points } from '../../element/features/point.js';
import type { Modifiers } from '../../element/list/row-selection.js';
import type { Criterion } from '../../rows/query.js';
import type { CheckState } from '../../rows/tree/checks.js';
import type { TreeRenderer } from '../types.js';
import type { Item } from './base.js';
import type { TreeRow } from './rooted-rows.js';

/** Makes items from the element's children. The first list that is given counts. */
export const markupItems = point<() => readonly Item[] | undefined>('markupItems');

/** The filter of the rows. The first one is used, before every read of the tree, so it must be cheap. */
export const filter = point<() => Criterion<Item> | undefined>('filter');

/** A selection in which a node's state reaches the nodes above and below it. */
export interface Cascade {
  /** The fewest keys from which `restore` makes the same selection. */
  readonly topmostKeys: Key[];
  readonly mixedKeys: Key[];
  /** Brings its states and the selected keys in line, after either they or the data changed. */
  sync(): void;
  stateOf(row: TreeRow<Item>): CheckState;
  /** Whether the node or any below it is selected. */
  hasSelection(key: Key): boolean;
  toggle(index: number, modifiers: Modifiers): void;
  /** A user selects nodes. With `orClear`, they are cleared when none is left to select. */
  select(keys: readonly Key[], orClear: boolean): void;
  toggleAll(): void;
  restore(keys: readonly Key[], mixed: readonly Key[]): void;
  /** Deselects nodes that have left the data. */
  drop(keys: readonly Key[]): void;
}

/** The first one is used, while the selection mode cascades. */
export const cascade = point<Cascade>('cascade');

/** A key that was pressed on a row. */
export interface KeyPress {
  event: KeyboardEvent;
  /** `event.key`, with Left and Right swapped in a right-to-left tree. */
  key: string;
  row: TreeRow<Item>;
  index: number;
}

/** Returns whether it took the key. These come before the core's own keys. */
export const keyHandler = point<(press: KeyPress) => boolean>('keyHandler');

/** An element in a row that has its own use for clicks. A double click on it does not activate. */
export interface RowControl {
  selector: string;
  click(row: TreeRow<Item>, index: number, event: MouseEvent): void;
}

export const rowControl = point<RowControl>('rowControl');

/** Whether nodes are being dragged. Keys and menus do nothing meanwhile. */
export const dragging = point<() => boolean>('dragging');

/** Hears that a drag has begun. */
export const dragStart = point<() => void>('dragStart');

/** An editor that takes the place of a row's label. */
export interface RowEditor {
  /** Its row, which stays mounted out of view; -1 while it is closed. */
  readonly index: number;
  /** Whether it makes its row taller than the others. */
  readonly isTall: boolean;
  /** Gives `undefined` for every row but its own. */
  render(row: TreeRow<Item>): unknown;
}

/** The first one is used. */
export const rowEditor = point<RowEditor>('rowEditor');

/** Stands in for `renderItem` when that is not set. The first one is used. */
export const defaultRenderer = point<() => TreeRenderer<Item> | undefined>('defaultRenderer');

/** What marks text in labels. The first one is used. */
export const textMarker = point<() => Marker | undefined>('textMarker');

/** Further part names of a row, separated by spaces. */
export const rowParts = point<(row: TreeRow<Item>, index: number) => string>('rowParts');

/** Draws between a row's arrow and its icon. `state` is as `selection.stateOf` gives it. */
export const rowStart = point<(state: CheckState | undefined) => unknown>('rowStart');

/** Draws after a row's label. */
export const rowEnd = point<(row: TreeRow<Item>) => unknown>('rowEnd');

/** Draws below the rows. */
export const footer = point<() => unknown>('footer');

/** Draws over the tree. */
export const popup = point<() => unknown>('popup');

/** Hears that expansion, selection, focus or scroll has changed. */
export const layoutChange = point<(byUser: boolean) => void>('layoutChange');

export function notifyLayoutChange(points: Points, { byUser }: { byUser: boolean }): void {
  for (const listener of points.read(layoutChange)) listener(byUser);
}

export function isDragging(points: Points): boolean {
  return points.read(dragging).some((test) => test());
}
