// Where features plug in. Unless a point says otherwise, the core reads only its first value.
import type { GroupBy } from '../../collection-view/shape.js';
import type { SortDescriptor } from '../../collection-view/sort/sort.js';
import type { Content } from '../../element/content.js';
import { point } from '../../element/features/point.js';
import type { GroupRow, ItemRow, NodeRow } from '../../rows/rows.js';
import type { RowSource } from '../../rows/source.js';
import type { ActionOption } from './option.js';
import type { Item } from './props.js';

export interface SourceProvider {
  applies(): unknown;
  /** Called each time that it comes to apply. */
  create(): RowSource<Item>;
  /** Lets the source catch up with the properties, before it is read outside an update. */
  sync?(): void;
}

/** Gives the options. The first that applies is used, else a flat list of `items`. */
export const rowSource = point<SourceProvider>('rowSource');

export interface Order {
  sort: readonly SortDescriptor<Item>[];
  groupBy: GroupBy<Item>;
}

export interface Grouping {
  /** The sort and the groups for these items. */
  orderOf(items: readonly Item[]): Order;
  /** The index, among the source's rows, of a header that is not shown. */
  omittedHeader(): number | undefined;
  renderHeader(row: GroupRow<Item>, index: number): unknown;
  /** Names the groups around a row, for screen readers. */
  describe(index: number): string;
}

export const grouping = point<Grouping>('grouping');

export interface TableLayout {
  /** 0 while the list is no table. */
  readonly columnCount: number;
  /** Whether the page draws some cells, which may then have any height. */
  readonly hasCustomCells: boolean;
  /** A reader of each column's text, for searching. */
  cellReaders(): ((item: Item) => string)[];
  renderHeader(): unknown;
  /** `prefix` shares the first cell. */
  renderCells(item: Item, index: number, prefix: unknown): unknown;
  /** Acts on a column's header, as Enter does. */
  activateHeader(column: number): void;
}

export const tableLayout = point<TableLayout>('tableLayout');

/** Options above the items. All that are offered show. */
export const leadingOption = point<ActionOption & { key: symbol }>('leadingOption');

/** The option that is pinned below the list. Its index is the row count. */
export const footerOption = point<ActionOption>('footerOption');

/** Content before an item's check box and label. All values show. */
export const itemPrefix = point<(row: ItemRow<Item> | NodeRow<Item>) => unknown>('itemPrefix');

/** Finds what draws items while `renderItem` is not set. */
export const itemRenderer = point<() => ((item: Item) => Content) | undefined>('itemRenderer');

/** An item is disabled if any value says so. */
export const disablesItem = point<(item: Item) => boolean>('disablesItem');

/** An enabled item cannot be picked either if any value says so. */
export const blocksPick = point<(item: Item) => boolean>('blocksPick');

/** Shows the value beside the text box. `summary` is the same in words, for screen readers. */
export const valueDisplay = point<{ render(): unknown; summary(): string }>('valueDisplay');

export interface KeyPress {
  key: string;
  /** 1 or -1 for the Left and Right keys, in reading order; else 0. */
  sideways: number;
  /** `sideways`, if the key is meant for the active row and not for the caret; else 0. */
  withinRow: number;
}

/** Each is asked before the core, until one returns that it has used the key. */
export const keyHandler = point<(press: KeyPress) => boolean>('keyHandler');

/** Deals with text that is entered before its matches are known. */
export interface EntryQueue {
  /** While entries wait: resolves once none does, to whether all became values. */
  readonly settled?: Promise<boolean>;
  /** Whether the item for the text in the field is being searched for. */
  readonly isLookingUp?: boolean;
  lookUp(text: string, byEnter: boolean): void;
  /** Returns the entry that already waits with this text, and ties it to the field again. */
  resume?(text: string): object | undefined;
  /** Takes back all entries. */
  cancel?(): void;
  /** Takes back the entries that are being searched for. Returns whether there were any. */
  cancelLookups?(): boolean;
  /** Hears of a user's change, so as not to take it for a script's. */
  noteValue?(): void;
}

export const entryQueue = point<EntryQueue>('entryQueue');

// These only notify, and all their values run.

/** The user has picked an item, and `change` has fired if the value changed. */
export const itemPicked = point<(item: Item) => void>('itemPicked');
/** The value was set, by the user or by a script. */
export const valueAssigned = point<() => void>('valueAssigned');
/** The field and the popup's frame are in the DOM. The popup is yet to be placed and filled. */
export const rendered = point<() => void>('rendered');
export const popupHidden = point<() => void>('popupHidden');
/** The element has left the page. Its list is yet to be closed. */
export const disconnected = point<() => void>('disconnected');
