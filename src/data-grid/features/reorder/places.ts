// Where moved rows would land: after a key press, or at a point.
import type { Key } from '../../../collection-view/keys.js';
import type { TreePlace } from '../../../rows/tree/edits.js';
import type { Point } from '../../../element/drag/gesture.js';
import type { Box } from '../../../element/drag/overlay.js';
import {
  siblingOf,
  spotAfterStep,
  spotInRow,
  type Spot,
  type Step,
} from '../../../element/drag/spots.js';
import type { GridContext } from '../../core/context.js';

export const AT_END: TreePlace = { parentKey: null, beforeKey: null };

function placeOfSpot({ rows }: GridContext, [index, where]: Spot): TreePlace {
  const keyAt = (at: number): Key => (at < 0 ? null : rows.at(at).key);
  if (where === 'into') return { parentKey: keyAt(index), beforeKey: null };
  const next = where === 'before' ? index : siblingOf(rows, index, 1);
  return { parentKey: keyAt(rows.parentOf(index)), beforeKey: keyAt(next) };
}

/** A parent takes no rows while its children are still to be loaded. */
export function takesRows({ source }: GridContext, { parentKey }: TreePlace): boolean {
  const tree = source.nodes;
  const parent = tree?.find(parentKey);
  return !parent || tree?.data.hierarchy.branchOf(parent)?.items.length !== 0;
}

/** One step on from the rows at these ascending indices; in a tree, also a level in or out. */
export function placeAfterStep(
  grid: GridContext,
  indices: readonly number[],
  step: Step,
): TreePlace | undefined {
  const spot = spotAfterStep(grid.rows, indices, step);
  return spot && placeOfSpot(grid, spot);
}

/** The part of the scroller between its header and its footer. */
export function dropArea(grid: GridContext): DOMRect {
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
export function placeAt(
  grid: GridContext,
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
  const spot = spotInRow(rows, index, share, row.kind === 'node' && row.expandable);
  const isBelowAll = found < 0 && index === rows.count - 1 && spot[1] === 'after';
  const place = isBelowAll ? AT_END : placeOfSpot(grid, spot);
  if (spot[1] !== 'into') return { place, mark: line(share < 0.5 ? box.top : box.bottom) };
  return { place, mark: { ...line(box.top), height: box.height }, into: index };
}
