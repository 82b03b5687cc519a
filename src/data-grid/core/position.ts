// Where things are in a grid. A row is a band and an index; a cell adds a column position.
import type { Key } from '../../collection-view/keys.js';
import type { Row } from '../../rows/rows.js';
import type { Item } from './base.js';
import type { GridColumn } from './columns/grid-column.js';

export type Pin = 'left' | 'right' | undefined;

/** A run of rows: the header, the body, the new row, the totals. */
export interface Band {
  /** The edge that it sticks to. The body has none. */
  readonly edge?: 'top' | 'bottom';
  /** How many rows it has now. */
  count(): number;
  /** The `part` and the `class` of its rows. */
  readonly part?: string;
  /** What a cell shows unless the `cell` point gives it content. */
  content?(position: ColumnPosition, index: number): unknown;
}

export interface RowAddress {
  readonly band: Band;
  readonly index: number;
}

export interface CellAddress extends RowAddress {
  /** None in a row's gutter or details, and in a grid without columns. */
  readonly position?: ColumnPosition;
}

/** The place of an event, or of the cursor. */
export interface CellTarget extends CellAddress {
  /** Set in the body. */
  readonly row?: Row<Item>;
  /** The cell, the gutter or the details panel. */
  readonly element: HTMLElement;
}

/** A narrow column of the grid's own before those of the data: check boxes, details buttons. */
export interface UtilityColumn {
  readonly key: string;
  isShown(): boolean;
  header(): unknown;
  /** Whether its header is a control and not the column's name. */
  readonly hasHeaderControl?: boolean;
  /** What it shows in a row of the body. */
  content(row: Row<Item>): unknown;
  /** A click, Enter or Space on one of its cells. Returns whether that was used. */
  activate(target: CellTarget, event: MouseEvent | KeyboardEvent): boolean;
}

/** A place in every row: that of a column of the data, or of a utility column. */
export interface ColumnPosition {
  /** Never the same for a column and a utility column. */
  key: string;
  column?: GridColumn;
  utility?: UtilityColumn;
  /** Among all positions. */
  index: number;
  /** Among the shown columns; negative for a utility column. */
  columnIndex: number;
  start: number;
  width: number;
  stretches: boolean;
  pin: Pin;
  className: string;
}

/** A row's element, which knows its key because its index may be out of date. */
export type RowElement = HTMLElement & { rowKey?: Key };
