import type { Key } from '../../../collection-view/keys.js';
import type { TreePlace } from '../../../rows/tree/edits.js';
import { DragController, type Drop } from '../../../element/drag/drag.js';
import type { Point } from '../../../element/drag/gesture.js';
import type { Box } from '../../../element/drag/overlay.js';
import { spotInRow, type Spot } from '../../../element/drag/spots.js';
import { runAll } from '../../../element/features/phases.js';
import { hitOf } from '../../core/pointer.js';
import type { TreeContext } from '../../core/context.js';
import { dragStart, rowEditor } from '../../core/points.js';
import type { Mover } from './mover.js';

/** The row's box without its indent. */
function boxOf(context: TreeContext, index: number, level?: number): Box | undefined {
  const element = context.viewport.elementAt(index);
  if (!element) return undefined;
  const { left, top, width, height } = element.getBoundingClientRect();
  const own = context.rows.at(index).level;
  const indent = (element.firstElementChild!.clientWidth / (own || 1)) * (level ?? own);
  return {
    left: context.dom.matches(':dir(rtl)') ? left : left + indent,
    top,
    width: width - indent,
    height,
  };
}

/** What a point in a row stands for. */
function spotAt(context: TreeContext, mover: Mover, index: number, { x, y }: Point): Spot {
  const { rows, model } = context;
  const row = rows.at(index);
  const box = boxOf(context, index)!;
  const isFolder = row.kind === 'node' && mover.takesChildren(row.item);
  if (row.kind !== 'node' || (isFolder && model.isSorted)) return [index, 'into'];
  const spot = spotInRow(rows, index, (y - box.top) / box.height, isFolder);
  if (spot[1] !== 'after') return spot;
  // Below a last child, pointing into the indent means after the ancestor of that level.
  let after = index;
  for (let parent = rows.parentOf(after); parent >= 0; parent = rows.parentOf(after)) {
    const { left, width } = boxOf(context, index, rows.at(after).level)!;
    const inIndent = x < left || x > left + width;
    if (!inIndent || rows.at(parent).kind !== 'node' || rows.endOf(parent) !== index + 1) break;
    after = parent;
  }
  return [after, 'after'];
}

function locate(context: TreeContext, mover: Mover, point: Point, keys: Key[]): Drop | undefined {
  const { rows, viewport, model } = context;
  const over = viewport.indexFromPoint(point.x, point.y);
  const last = rows.count - 1;
  let place: TreePlace = { parentKey: null, beforeKey: null };
  let mark: Box | undefined;
  let dwell: Drop['dwell'];
  if (over < 0) {
    // The empty space below the rows is the end of the top level.
    const box = boxOf(context, last, Number(rows.hasRoot));
    if (box && point.y >= box.top) mark = { ...box, top: box.top + box.height, height: 0 };
  } else {
    const [index, where] = spotAt(context, mover, over, point);
    const row = rows.at(index);
    const box = boxOf(context, over, row.level)!;
    place = mover.placeAt(index, where);
    if (where === 'into') {
      mark = box;
      if (!row.expanded)
        dwell = { id: row.key, run: () => context.expansion.toggle(rows.at(over), true) };
    } else {
      const below = where === 'after' || index > over;
      mark = boxOf(context, index > over ? index : over, row.level) ?? box;
      mark = { ...mark, top: box.top + (below ? box.height : 0), height: 0 };
    }
  }
  // A sort decides the place among siblings, so only the parent is marked.
  if (mark && !mark.height && model.isSorted) {
    const parent = boxOf(context, rows.indexOf(place.parentKey));
    mark = parent ?? viewport.scroller!.getBoundingClientRect();
  }
  if (!mark) return undefined;
  const run = mover.allows(keys, place) ? () => void mover.move(keys, place) : undefined;
  return { mark, run, dwell: mover.moving.has(dwell?.id) ? undefined : dwell };
}

/** Drags nodes before, after or into others. */
export function treeDrag(context: TreeContext, mover: Mover): DragController<Key[]> {
  return new DragController(context.dom, {
    enabled: () => context.props.reorderable,
    scroller: () => context.viewport.scroller,
    locate: (point, keys) => locate(context, mover, point, keys),
    pick: (event) => {
      const isEditing = context.read(rowEditor).some(({ index }) => index >= 0);
      const hit = isEditing ? undefined : hitOf(context, event);
      if (!hit || !mover.isMovable(hit.index)) return undefined;
      // Most presses are clicks, which must not pay for listing a large selection.
      let listed: Key[] | undefined;
      const keys = (): Key[] => {
        const index = context.rows.indexOf(hit.row.key);
        return (listed ??= index < 0 ? [] : mover.keysAt(index));
      };
      return {
        get payload() {
          return keys();
        },
        get count() {
          return keys().length;
        },
        element: context.viewport.elementAt(hit.index)!,
        compact: true,
        onHold: (held) => mover.markMoving(held ? keys() : []),
        onStart: () => {
          runAll(context, dragStart);
          mover.markMoving(keys());
          const index = context.rows.indexOf(hit.row.key);
          if (index < 0) return;
          context.selection.include(index);
          context.cursor.place(index);
          context.cursor.focus();
        },
        onEnd: () => mover.markMoving([]),
      };
    },
  });
}
