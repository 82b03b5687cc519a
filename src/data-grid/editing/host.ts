import type { Accessor } from '../../collection-view/accessor.js';
import type { Key } from '../../collection-view/keys.js';
import type { RemoteRows } from '../../rows/remote/remote-rows.js';
import type { RowModel } from '../../rows/rows.js';
import type { TreeRows } from '../../rows/tree/tree-rows.js';
import type { Commands } from '../../element/commands.js';
import type { SelectableList } from '../../element/list/selectable-list.js';
import type { commonStrings } from '../../element/strings/english/common.js';
import type { gridEditingStrings } from '../../element/strings/english/grid-editing.js';
import type { Words } from '../../element/strings/words.js';
import type { ColumnValues } from '../values/column-values.js';
import type { Verdict } from '../values/column.js';

export type GridWords = Words<keyof typeof commonStrings | keyof typeof gridEditingStrings>;

/** Says what is wrong with a row: one message, or messages by field, with or without a column. */
export type RowVerdict = Verdict | Record<string, Verdict>;

/** One change that a user made, as `saveChanges` gets it. */
export interface RowChange<T> {
  type: 'add' | 'update' | 'remove';
  key: Key;
  /** The item after the change; for a removal, the removed item. */
  item: T;
  /** The item before an update; otherwise the same as `item`. */
  previous: T;
}

/** The element's public properties that editing reads. */
export interface EditingHost<T> extends SelectableList<T> {
  editMode: 'cell' | 'row';
  allowAdd: boolean;
  rowReadOnly?: Accessor<T> | null;
  createItem?: (() => T | null | undefined | PromiseLike<T | null | undefined>) | null;
  validateRow?: ((item: T) => RowVerdict | PromiseLike<RowVerdict>) | null;
  saveChanges?: ((changes: readonly RowChange<T>[]) => unknown) | null;
}

/** A place among `rows` and `columns`. The row at `rows.count` is the new row. */
export interface Cell {
  row: number;
  column: number;
}

/** What editing needs from the rest of the grid. Every member is read afresh at each use. */
export interface EditingGrid<T> {
  readonly words: GridWords;
  readonly commands: Commands;
  readonly rows: RowModel<T>;
  /** The shown columns in visual order, without those for check boxes, handles and details. */
  readonly columns: readonly ColumnValues<T>[];
  /** The cell with the tab stop. An index is negative on a header or on a column not in `columns`. */
  readonly cursor: Cell;
  readonly scroller: HTMLElement;
  /** Whether Shift and dragging are free to select cells. */
  readonly selectsRanges: boolean;
  /** Moves the cursor, scrolls it into view and focuses its cell after the next update. */
  focusCell(cell: Cell): void;
  /** Moves the tab stop to a row, and neither focus nor the view. */
  placeCursor(row: number): void;
  /** Applies the sort and filters to data that has just changed. */
  sync(): void;
  /** Opens the groups or parents around an item. */
  reveal(key: Key): void;
  /** The drawn element of a cell. */
  cellElement(cell: Cell): HTMLElement | undefined;
  /** The cell of this grid that is, or holds, the node; slotted content counts. */
  cellOf(node: Node): Cell | undefined;
  headerOf(column: ColumnValues<T>): string;
  /** Whether the row at this index is selected, be it loaded or not. */
  isSelected(row: number): boolean;
  /** The model of the rows, when they are a tree. */
  readonly tree?: TreeRows<T>;
  /** The model of the rows, when they come from a `dataSource`. */
  readonly remote?: RemoteRows<T>;
}

/** How to draw a row. */
export interface RowState<T> {
  index: number;
  /** What to show: the stored item, or its draft. The new row has none until it is started. */
  item?: T;
  /** Whether `rowReadOnly` holds. */
  locked: boolean;
  /** The row in the data. */
  stored?: T;
  /** Why the row is invalid, or was not saved: for the row's `title`. */
  error?: string;
  /** For the row's `class`. */
  classes: string;
}

/** How to draw a cell. */
export interface CellState {
  /** For `aria-readonly`, in an editable grid. */
  readOnly: boolean;
  /** For `aria-selected`. */
  inRange: boolean;
  /** For `aria-invalid`. */
  invalid: boolean;
  /** For the cell's `class`. */
  classes: string;
  /** Replaces the cell's text or renderer: an editor, a check box, command buttons. */
  content?: unknown;
}
