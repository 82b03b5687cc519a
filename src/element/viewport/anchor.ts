import { sameKey, type Key } from '../../collection-view/keys.js';
import { rowAt, type RowModel } from '../../rows/rows.js';

/** The index of a key, trying first where it was last seen. */
export function indexNear<T>(rows: RowModel<T>, key: Key, index: number): number {
  const row = rowAt(rows, index);
  return row && sameKey(row.key, key) ? index : rows.indexOf(key);
}

/** The rows at the top of the view, by key, so that the view stays on them when the data changes. */
export class ScrollAnchor {
  private keys: Key[] = [];
  private index = 0;

  hold<T>(rows: RowModel<T>, index: number): void {
    this.index = index;
    this.keys = [];
    for (let at = index; at < Math.min(index + 3, rows.count); at++)
      this.keys.push(rows.at(at).key);
  }

  release(): void {
    this.keys = [];
  }

  /** How many rows the view's content has moved. One row that left its neighbours is not followed. */
  drift<T>(rows: RowModel<T>): number {
    const drifts = this.keys.flatMap((key, at) => {
      const index = indexNear(rows, key, this.index + at);
      return index < 0 ? [] : [index - this.index - at];
    });
    return drifts.length === 3 && drifts[1] === drifts[2] ? drifts[1] : (drifts.at(0) ?? 0);
  }
}
