import { memo } from '../../../rows/memo.js';
import { hasItem, rowAt } from '../../../rows/rows.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import type { RowView } from '../../core/points.js';
import type { CellAddress, ColumnPosition, RowAddress } from '../../core/position.js';
import type { MessageBar } from '../message-bar/message-bar.js';
import { sizeOf, span, type Area, type CellIndex } from './area.js';
import { cellRange, newRowBand, type Values } from './points.js';
import { Presses } from './presses.js';
import { cellWords } from './words.js';

/** The most cells that one action reads or writes. */
export const MAX_CELLS = 2_000_000;

/** What stays the same when a framework makes the column anew. */
export function columnId({ column }: Values): string | undefined {
  return column.id;
}

/** Whether a name that the application gave is this column's id or field. */
export function isNamed({ column }: Values, name: unknown): boolean {
  return name !== undefined && (column.id === name || column.field === name);
}

/** The item in the data that a drawn row stands for. The new row has none. */
export function storedItem({ row }: RowView): Item {
  return hasItem(row) ? row.item : undefined;
}

/** The grid as a sheet: the rows of the body and the new row, by the shown columns of the data. */
export class Cells {
  readonly presses: Presses;
  private readonly shown = memo<Values[]>();
  private readonly words;

  constructor(
    private readonly grid: GridContext,
    private readonly bar: MessageBar,
  ) {
    this.words = grid.wordsWith(cellWords);
    this.presses = new Presses(grid, (node) => this.cellOf(node));
  }

  get columns(): readonly Values[] {
    const { shown } = this.grid.columns;
    return this.shown([shown], () => shown.map(({ values }) => values));
  }

  /** An index is negative while the cursor is outside the sheet, as on a header. */
  get cursor(): CellIndex {
    return this.indexOf(this.grid.cursor.cell);
  }

  /** The cursor's element, while that is in a column of the data. */
  get cursorElement(): HTMLElement | undefined {
    const { cursor } = this.grid;
    return cursor.position?.column && cursor.element;
  }

  /** The cursor's element, when that very element has focus. */
  get focusedElement(): HTMLElement | undefined {
    const active = this.grid.dom.shadowRoot?.activeElement;
    return active && active === this.cursorElement ? (active as HTMLElement) : undefined;
  }

  get scroller(): HTMLElement {
    return this.grid.viewport.scroller!;
  }

  /** Whether focus is among the cells. */
  get hasFocus(): boolean {
    return this.grid.dom.hasUpdated && this.scroller.matches(':focus-within');
  }

  get hasNewRow(): boolean {
    return !!this.grid.read(newRowBand).at(0)?.count();
  }

  /** The selected cells, if they are more than one. */
  get range(): Area | undefined {
    return this.grid.read(cellRange).at(0)?.area;
  }

  /** Whether Shift and dragging span cells. Otherwise they select and move rows. */
  get selectsRanges(): boolean {
    const { editable, selectionMode, reorderable } = this.grid.props;
    return editable || (selectionMode !== 'multiple' && !reorderable);
  }

  itemAt(index: number): Item {
    const row = rowAt(this.grid.rows, index);
    return hasItem(row) ? row.item : undefined;
  }

  isNewRow(index: number): boolean {
    return this.hasNewRow && index === this.grid.rows.count;
  }

  /** The index of the column with this id or, failing that, this field; or -1. */
  columnIndex(name: unknown): number {
    const { columns } = this;
    const exact = columns.findIndex((values) => columnId(values) === name);
    return exact < 0 ? columns.findIndex((values) => isNamed(values, name)) : exact;
  }

  /** A row's index in the sheet, or -1. */
  rowOf({ band, index }: RowAddress): number {
    const { grid } = this;
    if (band === grid.bands.body) return index;
    return band === grid.read(newRowBand).at(0) ? grid.rows.count : -1;
  }

  indexOf(address: CellAddress): CellIndex {
    return { row: this.rowOf(address), column: address.position?.columnIndex ?? -1 };
  }

  /** The cell of the sheet that is, or holds, the node; slotted content counts. */
  cellOf(node: EventTarget | null): CellIndex | undefined {
    const target = this.grid.cursor.locate(node);
    const cell = target && this.indexOf(target);
    return cell && cell.row >= 0 && cell.column >= 0 ? cell : undefined;
  }

  /** The drawn element of a cell. */
  elementOf({ row, column }: CellIndex): HTMLElement | undefined {
    const position = this.positionAt(column);
    return position && row >= 0
      ? this.grid.cursor.cellAt(this.addressOf(row), position)
      : undefined;
  }

  /** Moves the cursor, and focus with the next update. A negative index keeps the cursor's own. */
  moveTo({ row, column }: CellIndex): void {
    const { cursor } = this.grid;
    cursor.moveTo(row < 0 ? cursor.address : this.addressOf(row), this.positionAt(column));
  }

  /** Drops the range, moves the cursor and draws at once, so that the next key finds focus in place. */
  focus(cell: CellIndex): void {
    this.clearRange();
    this.moveTo(cell);
    this.grid.updateNow();
  }

  clearRange(): void {
    this.grid.read(cellRange).at(0)?.clear();
  }

  /** Whether one action may take this many cells. If not, the bar says so. */
  allows(count: number): boolean {
    if (count > MAX_CELLS) this.bar.show(this.words.say('gridTooManyCells', { limit: MAX_CELLS }));
    return count <= MAX_CELLS;
  }

  /** The area's rows without group headers; `undefined`, with a message, when it is too large. */
  rowsIn(area: Area): number[] | undefined {
    if (!this.allows(sizeOf(area))) return undefined;
    const { rows } = this.grid;
    return span(area.top, area.bottom).filter((row) => rowAt(rows, row)?.kind !== 'group');
  }

  /** The items in these rows; `undefined`, with a message, when some are not loaded. */
  itemsAt(rows: readonly number[]): Item[] | undefined {
    const items = rows.map((row) => this.itemAt(row));
    if (!items.includes(undefined)) return items;
    this.bar.show(this.words.say('gridCopyNotLoaded'));
    return undefined;
  }

  private addressOf(row: number): RowAddress {
    const { grid } = this;
    return this.isNewRow(row)
      ? { band: grid.read(newRowBand)[0], index: 0 }
      : grid.bands.inBody(row);
  }

  private positionAt(column: number): ColumnPosition | undefined {
    const { positions, first } = this.grid.geometry;
    return column < 0 ? undefined : positions[column + (first?.index ?? 0)];
  }
}
