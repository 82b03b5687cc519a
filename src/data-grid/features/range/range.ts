import { sameKey, type Key } from '../../../collection-view/keys.js';
import { rowAt } from '../../../rows/rows.js';
import type { GridContext } from '../../core/context.js';
import { areaBetween, sizeOf, span, type Area, type CellIndex } from '../cells/area.js';
import { columnId, type Cells } from '../cells/cells.js';

/** A range of more rows is held by this many of them, evenly spread. */
const MOST_KEYS = 2000;

interface Held {
  anchor: CellIndex;
  area: Area;
  /** The rows by key, with where each was last seen. The anchor's comes first. */
  rows: { key: Key; index: number }[];
  /** Whether `rows` names every row of the range. */
  isComplete: boolean;
  columnIds: unknown[];
}

/** The selected cells. They move with their records, and are dropped once other rows come between. */
export class CellRange {
  private held?: Held;

  constructor(
    private readonly grid: GridContext,
    private readonly cells: Cells,
  ) {}

  /** The corner from which Shift extends. */
  get anchor(): CellIndex | undefined {
    return this.held?.anchor;
  }

  /** More than one cell, or `undefined`. */
  get area(): Area | undefined {
    return this.held?.area;
  }

  /** What an action works on: the range, or else the cursor's cell. */
  get target(): Area | undefined {
    const { cursor } = this.cells;
    this.follow();
    return (
      this.area ?? (cursor.row < 0 || cursor.column < 0 ? undefined : areaBetween(cursor, cursor))
    );
  }

  select(from: CellIndex, to: CellIndex): void {
    const { rows } = this.grid;
    const { columns } = this.cells;
    const [anchor, end] = [from, to].map(({ row, column }) => ({
      row: Math.max(0, Math.min(row, rows.count - 1)),
      column: Math.max(0, column),
    }));
    const area = areaBetween(anchor, end);
    if (!rows.count || !columns.length || sizeOf(area) < 2) return this.clear();
    const height = area.bottom - area.top + 1;
    const count = Math.min(height, MOST_KEYS);
    const step = (end.row - anchor.row) / (count - 1 || 1);
    const indexes = span(0, count - 1).map((at) => anchor.row + Math.round(at * step));
    this.held = {
      anchor,
      area,
      rows: indexes.map((index) => ({ key: rows.at(index).key, index })),
      isComplete: count === height,
      columnIds: this.idsIn(area),
    };
  }

  clear(): void {
    this.held = undefined;
  }

  /** Catches up with rows and columns that have moved. */
  follow(): void {
    const { held } = this;
    if (!held) return;
    const ids = this.idsIn(held.area);
    if (held.columnIds.some((id, at) => id !== ids[at])) return this.clear();
    const places = held.rows.map((row) => this.placeOf(row));
    const shift = places[0] - held.rows[0].index;
    const isShifted = places.every((at, row) => at >= 0 && at === held.rows[row].index + shift);
    if (isShifted && !shift) return;
    const [top, bottom] = [Math.min(...places), Math.max(...places)];
    const isTogether = held.isComplete && top >= 0 && bottom - top < places.length;
    if (!isShifted && !isTogether) return this.clear();
    this.held = {
      ...held,
      rows: held.rows.map(({ key }, row) => ({ key, index: places[row] })),
      area: { ...held.area, top, bottom },
      anchor: { ...held.anchor, row: places[0] },
    };
  }

  private idsIn({ left, right }: Area): unknown[] {
    return this.cells.columns.slice(left, right + 1).map(columnId);
  }

  /** Where a held row is now, or -1. */
  private placeOf(held: Held['rows'][number]): number {
    const { rows } = this.grid;
    const row = rowAt(rows, held.index);
    if (row && sameKey(row.key, held.key)) return held.index;
    const found = rows.indexOf(held.key);
    // A server's row has no lasting key while it is not loaded.
    if (row && found === held.index) held.key = row.key;
    return found < 0 && row?.kind === 'placeholder' ? held.index : found;
  }
}
