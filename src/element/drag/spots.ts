// Which rows move, and where a key or the pointer sends them. Tree view and data grid share it.
import type { Key } from '../../collection-view/keys.js';
import { rowAt, type RowModel } from '../../rows/rows.js';

/** Rows that may be a tree's, which know the index after a row's last shown descendant. */
type Rows<T> = RowModel<T> & { endOf?(index: number): number };

/** A place beside a row, or at the end of its children. */
export type Spot = [index: number, where: 'before' | 'after' | 'into'];

export type Step = 'up' | 'down' | 'in' | 'out';

/** The share of a folder's row, at its top and at its bottom, that means beside it and not into it. */
const BESIDE = 0.25;

/** The ascending indices of the shown rows with these keys, but for those inside another of them. */
export function outermostRows<T>(rows: Rows<T>, keys: readonly Key[]): number[] {
  const indices = new Set(keys.map((key) => rows.indexOf(key)));
  indices.delete(-1);
  const isOutermost = (index: number): boolean => {
    do index = rows.parentOf(index);
    while (index >= 0 && !indices.has(index));
    return index < 0;
  };
  return [...indices].filter(isOutermost).sort((a, b) => a - b);
}

/** The next or previous shown row with the same parent, or -1. */
export function siblingOf<T>(rows: Rows<T>, index: number, step: 1 | -1): number {
  const { level } = rows.at(index);
  let at = step > 0 ? (rows.endOf?.(index) ?? index + 1) : index - 1;
  while ((rowAt(rows, at)?.level ?? 0) > level) at = rows.parentOf(at);
  return rowAt(rows, at)?.level === level ? at : -1;
}

/** One step on from rows at ascending indices: past a sibling, into the one above, or out. */
export function spotAfterStep<T>(
  rows: Rows<T>,
  indices: readonly number[],
  step: Step,
): Spot | undefined {
  if (!indices.length) return undefined;
  const [first] = indices;
  const next = step === 'down' ? siblingOf(rows, indices.at(-1)!, 1) : siblingOf(rows, first, -1);
  const target = step === 'out' ? rows.parentOf(first) : next;
  if (target < 0) return undefined;
  return [target, step === 'up' ? 'before' : step === 'in' ? 'into' : 'after'];
}

/** What a point stands for that is this `share` of the way down a row. */
export function spotInRow<T>(rows: Rows<T>, index: number, share: number, isFolder: boolean): Spot {
  if (isFolder && share > BESIDE && share < 1 - BESIDE) return [index, 'into'];
  if (share < 0.5) return [index, 'before'];
  const isOpen = (rowAt(rows, index + 1)?.level ?? 0) > rows.at(index).level;
  return isOpen ? [index + 1, 'before'] : [index, 'after'];
}
