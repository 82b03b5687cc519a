import { sameKey, type Key } from '../../collection-view/keys.js';
import { rowAt } from '../../collection-view/rows.js';
import type { Cell, EditingGrid } from './host.js';

/** A rectangle of cells, inclusive. */
export interface Area {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export function areaBetween(a: Cell, b: Cell): Area {
  return {
    top: Math.min(a.row, b.row),
    bottom: Math.max(a.row, b.row),
    left: Math.min(a.column, b.column),
    right: Math.max(a.column, b.column),
  };
}

export function contains(area: Area | undefined, row: number, column: number): boolean {
  return (
    !!area && row >= area.top && row <= area.bottom && column >= area.left && column <= area.right
  );
}

export function sizeOf({ top, bottom, left, right }: Area): number {
  return (bottom - top + 1) * (right - left + 1);
}

/** The whole numbers from `first` to `last`. */
export function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** The selected cells. They move with their rows, and are dropped once other rows come between. */
export class Range<T> {
  private held?: { anchor: Cell; end: Cell; keys: Key[]; columns: number };

  constructor(private readonly grid: EditingGrid<T>) {}

  /** The corner from which Shift extends. */
  get anchor(): Cell | undefined {
    return this.current()?.anchor;
  }

  /** More than one cell, or `undefined`. */
  get area(): Area | undefined {
    const held = this.current();
    return held && areaBetween(held.anchor, held.end);
  }

  /** What an action works on: the range, or else the cursor's cell. */
  get target(): Area | undefined {
    const { cursor } = this.grid;
    return (
      this.area ?? (cursor.row < 0 || cursor.column < 0 ? undefined : areaBetween(cursor, cursor))
    );
  }

  select(from: Cell, to: Cell): void {
    const { rows, columns } = this.grid;
    const [anchor, end] = [from, to].map(({ row, column }) => ({
      row: Math.max(0, Math.min(row, rows.count - 1)),
      column: Math.max(0, column),
    }));
    const isRange = rows.count > 0 && columns.length > 0 && sizeOf(areaBetween(anchor, end)) > 1;
    this.held = isRange
      ? {
          anchor,
          end,
          keys: [anchor, end].map(({ row }) => rows.at(row).key),
          columns: columns.length,
        }
      : undefined;
  }

  clear(): void {
    this.held = undefined;
  }

  private current(): Range<T>['held'] {
    const { held } = this;
    if (!held) return undefined;
    const { rows, columns } = this.grid;
    const { anchor, end, keys } = held;
    const isAt = (row: number, key: Key): boolean => sameKey(rowAt(rows, row)?.key, key);
    // Rows of a server have no lasting keys until they are loaded.
    if (!this.grid.remote && !(isAt(anchor.row, keys[0]) && isAt(end.row, keys[1]))) {
      const [first, last] = keys.map((key) => rows.indexOf(key));
      if (first < 0 || last < 0 || last - first !== end.row - anchor.row) this.clear();
      [anchor.row, end.row] = [first, last];
    }
    if (columns.length !== held.columns || Math.max(anchor.row, end.row) >= rows.count)
      this.clear();
    return this.held;
  }
}
