// The places where features plug into the grid. The phases of an update are in element/features.
import type { Marker } from '../../collection-view/match.js';
import { point, type Point, type Points } from '../../element/features/point.js';
import type { Criterion } from '../../rows/query.js';
import type { MenuEntry } from '../../element/menu.js';
import type { Row } from '../../rows/rows.js';
import type { RowSource } from '../../rows/source.js';
import type { Column } from '../values/column.js';
import type { Item } from './base.js';
import type { ColumnFilter } from './column-filter.js';
import type { GridColumn } from './columns/grid-column.js';
import type {
  Band,
  CellAddress,
  CellTarget,
  ColumnPosition,
  RowAddress,
  UtilityColumn,
} from './position.js';

// Data

/** Gives a source while the properties call for it. The first one given is used. */
export const rowSource = point<() => RowSource<Item> | undefined>('rowSource');

/** Columns that the markup declares. They count unless `columns` is set. */
export const declaredColumns = point<() => readonly Column<Item>[] | undefined>('declaredColumns');

/** Columns that come with the data, as those of a file. They count unless others are declared. */
export const dataColumns = point<() => readonly Column<Item>[] | undefined>('dataColumns');

export interface RowFilter {
  /** Catches up with the properties. The columns are known by then. */
  sync(): void;
  /** The same object until a filter changes. */
  readonly criterion?: Criterion<Item>;
  /** Differs when the filters do. It is empty without any. */
  readonly fingerprint: string;
  /** The column filters that are complete. */
  readonly active: Readonly<Record<string, ColumnFilter>>;
  /** What to mark in a column's cells. */
  markerOf(column: GridColumn): Marker | undefined;
}

/** Decides which rows show. Only the first counts. */
export const rowFilter = point<RowFilter>('rowFilter');

/** Keeps the row that the user is working in where it is. */
export interface RowHolder {
  /** While it is, no sort, filter or feed moves the view, and focus stays inside the cell. */
  isEditing(): boolean;
  /** A filter that lets the held row pass too; `criterion` itself if that does. */
  widen(criterion: Criterion<Item> | undefined): Criterion<Item> | undefined;
  /** The focused item may be missing from the rows that a server is about to send. */
  hold(): void;
}

export const holdsRow = point<RowHolder>('holdsRow');

// Drawing

/** A band above or below the body. Those of one edge stand top down by precedence. */
export const band = point<Band>('band');

export const utilityColumn = point<UtilityColumn>('utilityColumn');

/** A row of the body or of a provided band, as it is about to be drawn. */
export interface RowView extends RowAddress {
  /** Set in the body. */
  readonly row?: Row<Item>;
  /** What its cells show: the row's item, unless a feature puts a draft here. */
  item?: Item;
  /** Add to it with a space before each name. */
  classes: string;
  title?: string;
  /** For `aria-description`. */
  description?: string;
  /** What follows the cells. */
  after?: unknown;
}

/** Adjusts each row. It runs before the row's marks and cells. */
export const row = point<(view: RowView) => void>('row');

export interface CellView {
  /** Add to it with a space before each name. */
  classes: string;
  /** Takes the place of the column's text, renderer or check mark. */
  content?: unknown;
  /** What goes before the content. */
  prefix?: unknown;
  /** Whether the user can change the value, which a check mark shows. */
  editable?: boolean;
  /** For `aria-readonly`, `aria-selected` and `aria-invalid`. */
  readOnly?: boolean;
  selected?: boolean;
  invalid?: boolean;
}

export type CellDecorator = (cell: CellView, row: RowView) => void;

/**
 * Adjusts the cells of a data column, in every row that has a `RowView`. It is asked once for each
 * column and update, and gives nothing for a column that it has no business with.
 */
export const cell =
  point<(column: GridColumn, position: ColumnPosition) => CellDecorator | undefined>('cell');

/** What follows the title in a column's header. A `note` is added to its `aria-description`. */
export const headerMark =
  point<(column: GridColumn) => { content: unknown; note?: string; hasMenu?: boolean } | undefined>(
    'headerMark',
  );

/** A mark in the room before a row's first cell. It is drawn for the rows that have an item. */
export const gutterMark = point<{ isShown(): boolean; render(row: RowView): unknown }>(
  'gutterMark',
);

export interface Panel {
  /** Above the rows, over them, below them, or last of all. */
  readonly place: 'above' | 'over' | 'below' | 'popup';
  render(): unknown;
  /** While it does, the grid does not move focus to the cursor. */
  holdsFocus?(): boolean;
}

export const panel = point<Panel>('panel');

/** Whether rows may now differ in height. */
export const variableHeight = point<() => boolean>('variableHeight');

// Input

/** Each handler returns true to keep the event from those after it. The core's own come last. */
export interface InputHandler {
  /** Any key in a cell, be it in a field inside it. The handler prevents the default itself. */
  keydown?(event: KeyboardEvent, target: CellTarget): boolean;
  /** A key on the cursor's cell itself, after every `keydown`. True also prevents the default. */
  cellKey?(event: KeyboardEvent, target: CellTarget): boolean;
  click?(event: MouseEvent, target: CellTarget): boolean;
  dblclick?(event: MouseEvent, target: CellTarget): boolean;
}

export const input = point<InputHandler>('input');

/** Entries for a row's context menu, after those of `menu` and a separator. */
export const rowMenu = point<(item: Item) => readonly MenuEntry<Item>[] | undefined>('rowMenu');

export interface ColumnMenuEntries {
  /** After the entries that sort, or after those that pin and move. */
  readonly section: 'rows' | 'size';
  entries(column: GridColumn): readonly (MenuEntry<unknown> | false)[];
}

export const columnMenu = point<ColumnMenuEntries>('columnMenu');

// Notices

/** The cursor is about to be put on this row, by anything but a change of the data. */
export const cursorSet = point<(to: RowAddress) => void>('cursorSet');

/** A key or a press has moved the cursor, or left it where it was. `extend` tells of Shift. */
export const cursorMoved = point<(from: CellAddress, extend: boolean) => void>('cursorMoved');

/** The columns have been matched with data, and the sort, groups and filters are about to be read. */
export const beforeQuery = point<() => void>('beforeQuery');

/** The sort, groups or filters are new, so the view has gone back to its start. */
export const queryChanged = point<() => void>('queryChanged');

/** A file or a reply of `src` takes the place of the data. */
export const dataReplaced = point<() => void>('dataReplaced');

/** A drag has begun, so a finger that is held down no longer asks for a menu. */
export const dragStarted = point<() => void>('dragStarted');

/** Something that a saved layout holds has changed. */
export const layoutChange = point<(byUser: boolean) => void>('layoutChange');

export function layoutChanged(points: Points, byUser = true): void {
  for (const listener of points.read(layoutChange)) listener(byUser);
}

/** The first answer that is given. */
export function firstOf<Value>(
  points: Points,
  asked: Point<() => Value | undefined>,
): Value | undefined {
  for (const provider of points.read(asked)) {
    const value = provider();
    if (value) return value;
  }
  return undefined;
}

export function filterOf(points: Points): RowFilter | undefined {
  return points.read(rowFilter)[0];
}

export function isEditing(points: Points): boolean {
  return points.read(holdsRow).some((holder) => holder.isEditing());
}
