import type { Key } from '../collection-view/keys.js';
import type { TreePlace } from '../rows/tree/edits.js';
import { DragController, type Drop } from '../element/drag/drag.js';
import type { Point } from '../element/drag/gesture.js';
import type { Box } from '../element/drag/overlay.js';
import { spotInRow, type Spot } from '../element/drag/spots.js';
import { hitOf } from './pointer.js';
import type { XTreeView } from './tree-view.js';

/** The row's box without its indent. */
function boxOf<T>(host: XTreeView<T>, index: number, level?: number): Box | undefined {
  const element = host.viewport.elementAt(index);
  if (!element) return undefined;
  const { left, top, width, height } = element.getBoundingClientRect();
  const own = host.rows.at(index).level;
  const indent = (element.firstElementChild!.clientWidth / (own || 1)) * (level ?? own);
  return {
    left: host.matches(':dir(rtl)') ? left : left + indent,
    top,
    width: width - indent,
    height,
  };
}

/** What a point in a row stands for. */
function spotAt<T>(host: XTreeView<T>, index: number, { x, y }: Point): Spot {
  const { rows, mover, model } = host;
  const row = rows.at(index);
  const box = boxOf(host, index)!;
  const isFolder = row.kind === 'node' && mover.takesChildren(row.item);
  if (row.kind !== 'node' || (isFolder && model.isSorted)) return [index, 'into'];
  const spot = spotInRow(rows, index, (y - box.top) / box.height, isFolder);
  if (spot[1] !== 'after') return spot;
  // Below a last child, pointing into the indent means after the ancestor of that level.
  let after = index;
  for (let parent = rows.parentOf(after); parent >= 0; parent = rows.parentOf(after)) {
    const { left, width } = boxOf(host, index, rows.at(after).level)!;
    const inIndent = x < left || x > left + width;
    if (!inIndent || rows.at(parent).kind !== 'node' || rows.endOf(parent) !== index + 1) break;
    after = parent;
  }
  return [after, 'after'];
}

function locate<T>(host: XTreeView<T>, point: Point, keys: Key[]): Drop | undefined {
  const { rows, mover, viewport, model } = host;
  const over = viewport.indexFromPoint(point.x, point.y);
  const last = rows.count - 1;
  let place: TreePlace = { parentKey: null, beforeKey: null };
  let mark: Box | undefined;
  let dwell: Drop['dwell'];
  if (over < 0) {
    // The empty space below the rows is the end of the top level.
    const box = boxOf(host, last, Number(rows.hasRoot));
    if (box && point.y >= box.top) mark = { ...box, top: box.top + box.height, height: 0 };
  } else {
    const [index, where] = spotAt(host, over, point);
    const row = rows.at(index);
    const box = boxOf(host, over, row.level)!;
    place = mover.placeAt(index, where);
    if (where === 'into') {
      mark = box;
      if (!row.expanded)
        dwell = { id: row.key, run: () => host.expansion.toggle(rows.at(over), true) };
    } else {
      const below = where === 'after' || index > over;
      mark = boxOf(host, index > over ? index : over, row.level) ?? box;
      mark = { ...mark, top: box.top + (below ? box.height : 0), height: 0 };
    }
  }
  // A sort decides the place among siblings, so only the parent is marked.
  if (mark && !mark.height && model.isSorted) {
    const parent = boxOf(host, rows.indexOf(place.parentKey));
    mark = parent ?? viewport.scroller!.getBoundingClientRect();
  }
  if (!mark) return undefined;
  const run = mover.allows(keys, place) ? () => void mover.move(keys, place) : undefined;
  return { mark, run, dwell: mover.lifted.has(dwell?.id) ? undefined : dwell };
}

/** Drags nodes before, after or into others. */
export function treeDrag<T>(host: XTreeView<T>): DragController<Key[]> {
  return new DragController(host, {
    enabled: () => host.reorderable,
    scroller: () => host.viewport.scroller,
    locate: (point, keys) => locate(host, point, keys),
    pick: (event) => {
      const hit = host.renamer.draft ? undefined : hitOf(host, event);
      if (!hit || !host.mover.isMovable(hit.index)) return undefined;
      // Most presses are clicks, which must not pay for listing a large selection.
      let listed: Key[] | undefined;
      const keys = (): Key[] => {
        const index = host.rows.indexOf(hit.row.key);
        return (listed ??= index < 0 ? [] : host.mover.keysAt(index));
      };
      return {
        get payload() {
          return keys();
        },
        get count() {
          return keys().length;
        },
        element: host.viewport.elementAt(hit.index)!,
        compact: true,
        onHold: (held) => host.mover.lift(held ? keys() : []),
        onStart: () => {
          host.popupMenu.close();
          host.mover.lift(keys());
          const index = host.rows.indexOf(hit.row.key);
          if (index < 0) return;
          if (host.selectionMode !== 'checkbox' && !host.selection.has(hit.row))
            host.selection.pick(index);
          host.cursor.place(index);
          host.cursor.take();
        },
        onEnd: () => host.mover.lift([]),
      };
    },
  });
}
