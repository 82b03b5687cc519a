import { latinKey } from '../../../command/shortcut.js';
import { feature } from '../../core/feature.js';
import { cell, input, isEditing } from '../../core/points.js';
import { contains, outlineClasses, type Area, type CellIndex } from '../cells/area.js';
import { attempt } from '../cells/attempt.js';
import { storedItem } from '../cells/cells.js';
import { cells } from '../cells/index.js';
import { press } from '../cells/points.js';
import { editing } from '../editing/index.js';
import { CellDrag } from '../range/cell-drag.js';
import { range } from '../range/index.js';
import { Filler, fillTarget } from './filler.js';
import { fillStyles } from './styles.js';

/** How far into its cell the fill handle can be grabbed, in pixels. */
const HANDLE = 10;

function isOnHandle({ clientX, clientY }: PointerEvent, element?: HTMLElement): boolean {
  if (!element?.matches('.edit-corner')) return false;
  const box = element.getBoundingClientRect();
  const isRtl = getComputedStyle(element).direction === 'rtl';
  const fromEnd = isRtl ? clientX - box.left : box.right - clientX;
  return fromEnd <= HANDLE && box.bottom - clientY <= HANDLE;
}

/** Fills cells from their neighbours: by the handle at the range's corner, Control+D and Control+R. */
export const fill = feature({
  name: 'fill',
  requires: [cells, editing, range],
  styles: [fillStyles],
  setup(grid, { cells, editing, range }) {
    const filler = new Filler(grid, cells, editing.writer);
    const drag = new CellDrag(grid, cells);
    /** The cells that the handle covers while it is dragged. */
    let covered: Area | undefined;

    const dragHandle = (down: PointerEvent): void => {
      let reached: CellIndex | undefined;
      drag.start(down, {
        reach(at) {
          const from = range.target;
          covered = from && fillTarget(from, (reached = at));
        },
        end(released) {
          // Read now, since rows may have moved during the drag.
          const from = range.target;
          const to = from && reached && fillTarget(from, reached);
          covered = undefined;
          if (!released || !from || !to) return;
          range.select(
            { row: Math.min(from.top, to.top), column: Math.min(from.left, to.left) },
            { row: Math.max(from.bottom, to.bottom), column: Math.max(from.right, to.right) },
          );
          attempt(grid, () => filler.fill(from, to));
        },
      });
    };

    grid.provide(
      press,
      (event, pressed) => {
        const isShown = pressed && grid.dom.matches(':focus-within');
        if (!isShown || !drag.mayStart(event) || !isOnHandle(event, cells.elementOf(pressed)))
          return undefined;
        dragHandle(event);
        return 'withhold';
      },
      'high',
    );
    grid.provide(input, {
      cellKey(event) {
        const isShortcut = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
        const area = isShortcut && grid.props.editable && range.target;
        if (!area || area.bottom >= grid.rows.count) return false;
        const key = latinKey(event);
        if (key === 'd') attempt(grid, () => filler.down(area));
        // With one column there is nothing to fill, and the key stays the browser's.
        else if (key === 'r' && area.left < area.right) attempt(grid, () => filler.across(area));
        else return false;
        return true;
      },
    });
    grid.provide(cell, (_, { columnIndex }) => {
      if (!grid.props.editable || isEditing(grid)) return undefined;
      const { area } = range;
      const corner = area ? { row: area.bottom, column: area.right } : cells.cursor;
      if (!covered && corner.column !== columnIndex) return undefined;
      return (view, row) => {
        const { index } = row;
        if (storedItem(row) === undefined) return;
        if (corner.row === index && corner.column === columnIndex) view.classes += ' edit-corner';
        if (covered && contains(covered, index, columnIndex))
          view.classes += ` edit-filling${outlineClasses(covered, index, columnIndex)}`;
      };
    });
  },
});
