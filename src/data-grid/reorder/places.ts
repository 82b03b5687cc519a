// Where moved rows would land: after a key press, or at a point.
import type { Key } from '../../collection-view/keys.js';
import { rowAt } from '../../collection-view/rows.js';
import type { TreePlace } from '../../collection-view/tree/edits.js';
import type { Point } from '../../element/drag/gesture.js';
import type { Box } from '../../element/drag/overlay.js';
import type { XDataGrid } from '../data-grid.js';

export const AT_END: TreePlace = { parentKey: null, beforeKey: null };

function keyAt<T>({ rows }: XDataGrid<T>, index: number): Key {
  return index < 0 ? null : rows.at(index).key;
}

function before<T>(grid: XDataGrid<T>, index: number): TreePlace {
  return { parentKey: keyAt(grid, grid.rows.parentOf(index)), beforeKey: keyAt(grid, index) };
}

/** The next or previous shown row with the same parent, or -1. */
function sibling<T>({ rows, sources }: XDataGrid<T>, index: number, step: number): number {
  const { level } = rows.at(index);
  let at = step > 0 ? (sources.tree?.rows.endOf(index) ?? index + 1) : index - 1;
  while (at >= 0 && at < rows.count && rows.at(at).level > level) at = rows.parentOf(at);
  return rowAt(rows, at)?.level === level ? at : -1;
}

function after<T>(grid: XDataGrid<T>, index: number): TreePlace {
  return { ...before(grid, index), beforeKey: keyAt(grid, sibling(grid, index, 1)) };
}

/** A parent takes no rows while its children are still to be loaded. */
export function takesRows<T>({ sources }: XDataGrid<T>, { parentKey }: TreePlace): boolean {
  const tree = sources.tree?.rows;
  const parent = tree?.find(parentKey);
  return !parent || tree?.data.hierarchy.branchOf(parent)?.items.length !== 0;
}

export type Step = 'up' | 'down' | 'in' | 'out';

/** One step on from the rows at these ascending indices; in a tree, also a level in or out. */
export function placeAfterStep<T>(
  grid: XDataGrid<T>,
  indices: readonly number[],
  step: Step,
): TreePlace | undefined {
  const [first] = indices;
  const next = step === 'down' ? sibling(grid, indices.at(-1)!, 1) : sibling(grid, first, -1);
  const target = step === 'out' ? grid.rows.parentOf(first) : next;
  if (target < 0 || (step === 'in' && !grid.sources.tree)) return undefined;
  if (step === 'in') return { parentKey: keyAt(grid, target), beforeKey: null };
  return step === 'up' ? before(grid, target) : after(grid, target);
}

/** The part of the scroller between its header and its footer. */
export function dropArea<T>(grid: XDataGrid<T>): DOMRect {
  const scroller = grid.viewport.scroller!;
  const [head, foot] = ['.head', '.foot'].map(
    (name) => scroller.querySelector(name)!.getBoundingClientRect().height,
  );
  const { x, y, width, height } = scroller.getBoundingClientRect();
  const scale = width / scroller.offsetWidth;
  const [innerWidth, innerHeight] = [scroller.clientWidth * scale, scroller.clientHeight * scale];
  const left = x + scroller.clientLeft * scale;
  return new DOMRect(left, y + head, innerWidth, Math.min(height, innerHeight) - head - foot);
}

/** The place at a point, and its mark. `into` is the row of a tree that would become the parent. */
export function placeAt<T>(
  grid: XDataGrid<T>,
  { x, y }: Point,
): { place: TreePlace; mark: Box; into?: number } {
  const { rows, viewport } = grid;
  const area = dropArea(grid);
  const found = viewport.indexFromPoint(x, y);
  const index = found < 0 ? viewport.last : found;
  const box = viewport.elementAt(index)?.getBoundingClientRect();
  const line = (top: number): Box => ({
    left: area.left,
    width: area.width,
    top: Math.min(Math.max(top, area.top), area.bottom),
    height: 0,
  });
  if (!box) return { place: AT_END, mark: line(area.top) };
  const row = rows.at(index);
  const share = (y - box.top) / box.height;
  if (row.kind === 'node' && row.expandable && share > 0.25 && share < 0.75) {
    const place = { parentKey: row.key, beforeKey: null };
    return { place, mark: { ...line(box.top), height: box.height }, into: index };
  }
  if (share < 0.5) return { place: before(grid, index), mark: line(box.top) };
  const isOpen = (rowAt(rows, index + 1)?.level ?? 0) > row.level;
  const place =
    found < 0 && index === rows.count - 1
      ? AT_END
      : isOpen
        ? before(grid, index + 1)
        : after(grid, index);
  return { place, mark: line(box.bottom) };
}
