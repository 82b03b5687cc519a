import type { Key } from '../../collection-view/keys.js';
import { rowAt, type Row, type RowModel } from '../../rows/rows.js';
import { indexNear } from '../viewport/anchor.js';

/** The focused row, held by key. When that row goes, the cursor is on the row now in its place. */
export class RowCursor<T> {
  private held?: { key: Key; index: number };

  constructor(private readonly rows: () => RowModel<T>) {}

  /** The first row until it is moved; -1 without rows. */
  get index(): number {
    const rows = this.rows();
    if (!this.held || !rows.count) return Math.min(0, rows.count - 1);
    const found = indexNear(rows, this.held.key, this.held.index);
    this.index = found < 0 ? this.held.index : found;
    return this.held.index;
  }

  /** Clamped to the rows that there are. */
  set index(wanted: number) {
    const rows = this.rows();
    const index = Math.max(0, Math.min(wanted, rows.count - 1));
    this.held = rows.count ? { key: rows.at(index).key, index } : undefined;
  }

  get row(): Row<T> | undefined {
    return rowAt(this.rows(), this.index);
  }

  /** Whether it was moved since it was made or reset. */
  get isSet(): boolean {
    return !!this.held;
  }

  reset(): void {
    this.held = undefined;
  }
}
