import type { ReactiveController } from 'lit';
import { AutoScroll } from '../../../element/drag/auto-scroll.js';
import { Gesture, type Point } from '../../../element/drag/gesture.js';
import { windowOf } from '../../../element/window.js';
import type { GridContext } from '../../core/context.js';
import type { CellIndex } from '../cells/area.js';
import type { Cells } from '../cells/cells.js';
import { inPath } from '../cells/presses.js';

const CONTROLS = 'button,a[href],input,select,textarea,[part~=drag-handle]';

interface DragListener {
  reach(cell: CellIndex): void;
  /** `released` is false for a drag that was cancelled. */
  end(released: boolean): void;
}

/** Reports each cell that a dragged pointer reaches, and scrolls while it is at an edge. */
export class CellDrag implements ReactiveController {
  private gesture?: Gesture;

  constructor(
    private readonly grid: GridContext,
    private readonly cells: Cells,
  ) {
    grid.dom.addController(this);
  }

  hostDisconnected(): void {
    this.gesture?.stop();
  }

  /** A finger scrolls, and a control inside a cell keeps its press. */
  mayStart(down: PointerEvent): boolean {
    return !down.button && down.pointerType !== 'touch' && !inPath(down, CONTROLS);
  }

  start(down: PointerEvent, listener: DragListener): void {
    const { grid } = this;
    const { scroller } = this.cells;
    const view = windowOf(grid.dom);
    const autoScroll = { x: new AutoScroll(), y: new AutoScroll() };
    let point: Point;
    let last: CellIndex | undefined;
    let frame = 0;
    let time = 0;
    const follow = (): void => {
      const cell = this.cellNear(point, last);
      if (!cell || (cell.row === last?.row && cell.column === last.column)) return;
      listener.reach((last = cell));
      grid.requestUpdate();
    };
    const tick = (now: number): void => {
      const seconds = time && Math.min(now - time, 100) / 1000;
      time = now;
      // Only at the very edge, so that the outermost cells can be reached without scrolling.
      const { x, y, width, height } = scroller.getBoundingClientRect();
      const area = new DOMRect(x - 24, y + 8, width + 48, height + 16);
      for (const axis of ['x', 'y'] as const)
        autoScroll[axis].step(scroller, area, axis, point, seconds);
      follow();
      frame = view.requestAnimationFrame(tick);
    };
    this.gesture = new Gesture(grid.dom, down, true, {
      start: () => (frame = view.requestAnimationFrame(tick)),
      move(to) {
        point = to;
        follow();
      },
      end(released) {
        view.cancelAnimationFrame(frame);
        listener.end(released);
        grid.requestUpdate();
      },
    });
  }

  /** The cell at a point, or the nearest in view. */
  private cellNear({ x, y }: Point, last?: CellIndex): CellIndex | undefined {
    const { cells } = this;
    const { viewport, dom, rows } = this.grid;
    const box = cells.scroller.getBoundingClientRect();
    const scrollbar = box.width - cells.scroller.clientWidth + 2;
    const left = Math.max(box.left + scrollbar, Math.min(x, box.right - scrollbar));
    let row = viewport.indexFromPoint(left, y);
    if (row < 0) {
      const lastTop = viewport.elementAt(viewport.last)?.getBoundingClientRect().top ?? 0;
      row = y < lastTop ? viewport.first : viewport.last;
    }
    const top = Math.max(box.top + 2, Math.min(y, box.bottom - 2));
    const under = cells.cellOf(dom.shadowRoot!.elementFromPoint(left, top));
    const drawn = cells.columns.findIndex((_, column) => {
      const cell = cells.elementOf({ row, column })?.getBoundingClientRect();
      return !!cell && left >= cell.left && left < cell.right;
    });
    const column = under?.column ?? (drawn >= 0 ? drawn : last?.column);
    return column === undefined ? undefined : { row: Math.min(row, rows.count - 1), column };
  }
}
