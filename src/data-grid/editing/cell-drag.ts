import { AutoScroll } from '../../element/drag/auto-scroll.js';
import { Gesture, type Point } from '../../element/drag/gesture.js';
import { windowOf } from '../../element/window.js';
import type { Editing } from './editing.js';
import type { Cell } from './host.js';

/** Reports each cell that the pointer reaches, scrolling while it is at an edge. */
export function dragOverCells<T>(
  editing: Editing<T>,
  down: PointerEvent,
  onCell: (cell: Cell) => void,
  onEnd: (released: boolean) => void,
): Gesture {
  const { host, grid } = editing;
  const view = windowOf(host);
  const scrollers = { x: new AutoScroll(), y: new AutoScroll() };
  let point: Point;
  let last: Cell | undefined;
  let frame = 0;
  let time = 0;
  const follow = (): void => {
    const cell = cellNear(editing, point, last);
    if (!cell || (cell.row === last?.row && cell.column === last.column)) return;
    onCell((last = cell));
    host.requestUpdate();
  };
  const tick = (now: number): void => {
    const seconds = time && Math.min(now - time, 100) / 1000;
    time = now;
    // Only at the very edge, so that the outermost cells can be reached without scrolling.
    const { x, y, width, height } = grid.scroller.getBoundingClientRect();
    const area = new DOMRect(x - 24, y + 8, width + 48, height + 16);
    for (const axis of ['x', 'y'] as const)
      scrollers[axis].step(grid.scroller, area, axis, point, seconds);
    follow();
    frame = view.requestAnimationFrame(tick);
  };
  return new Gesture(host, down, true, {
    start: () => (frame = view.requestAnimationFrame(tick)),
    move(to) {
      point = to;
      follow();
    },
    end(released) {
      view.cancelAnimationFrame(frame);
      onEnd(released);
      host.requestUpdate();
    },
  });
}

/** The data cell at a point, or the nearest in view. */
function cellNear<T>(editing: Editing<T>, { x, y }: Point, last?: Cell): Cell | undefined {
  const { host, grid } = editing;
  const { viewport } = host;
  const box = grid.scroller.getBoundingClientRect();
  const bar = box.width - grid.scroller.clientWidth + 2;
  const left = Math.max(box.left + bar, Math.min(x, box.right - bar));
  let row = viewport.indexFromPoint(left, y);
  if (row < 0)
    row =
      y < (viewport.elementAt(viewport.last)?.getBoundingClientRect().top ?? 0)
        ? viewport.first
        : viewport.last;
  const hit = host.shadowRoot?.elementFromPoint(
    left,
    Math.max(box.top + 2, Math.min(y, box.bottom - 2)),
  );
  const drawn = grid.columns.findIndex((_, column) => {
    const cell = grid.cellElement({ row, column })?.getBoundingClientRect();
    return !!cell && left >= cell.left && left < cell.right;
  });
  const under = hit ? (grid.cellOf(hit)?.column ?? -1) : -1;
  const column = under >= 0 ? under : drawn >= 0 ? drawn : last?.column;
  return column === undefined ? undefined : { row: Math.min(row, grid.rows.count - 1), column };
}
