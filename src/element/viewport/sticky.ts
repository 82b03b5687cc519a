import type { RowModel } from '../../rows/rows.js';
import type { Heights } from './heights.js';

const MAX_STUCK = 5;

/** The share of the view that stuck rows may cover. */
const MAX_COVERED = 0.4;

/** The outermost rows that enclose a row, as many as may stick in a view of this height. */
export function stickyAncestors<T>(
  rows: RowModel<T>,
  heights: Heights,
  index: number,
  visible: number,
): number[] {
  const chain: number[] = [];
  for (let at = rows.parentOf(index); at >= 0; at = rows.parentOf(at)) chain.push(at);
  let covered = 0;
  return chain
    .slice(-MAX_STUCK)
    .reverse()
    .filter((at) => (covered += heights.of(at)) <= visible * MAX_COVERED);
}

/** The rows to hold at the top at an offset: the ancestors of the first row that they leave free. */
export function stuckRows<T>(
  rows: RowModel<T>,
  heights: Heights,
  offset: number,
  visible: number,
): number[] {
  const stuck: number[] = [];
  for (let edge = offset; offset > 0;) {
    // The row just under the next sticky place tells whose place it is.
    const below = heights.indexAt(edge + heights.standard, rows.count);
    const chain = stickyAncestors(rows, heights, below, visible);
    const next = chain.at(stuck.length);
    if (next === undefined || chain[stuck.length - 1] !== stuck.at(-1)) break;
    if (heights.top(next) >= edge) break;
    stuck.push(next);
    edge += heights.of(next);
  }
  return stuck;
}
