import { latinKey } from '../../../command/shortcut.js';
import { phase } from '../../../element/features/phases.js';
import { feature } from '../../core/feature.js';
import { cell, cursorMoved, dataReplaced, input } from '../../core/points.js';
import { contains, outlineClasses, sizeOf, type CellIndex } from '../cells/area.js';
import { storedItem } from '../cells/cells.js';
import { cells } from '../cells/index.js';
import { cellRange, press } from '../cells/points.js';
import { CellDrag } from './cell-drag.js';
import { CellRange } from './range.js';
import { rangeStyles } from './styles.js';
import { rangeWords } from './words.js';

/** Selects a rectangle of cells, by Shift, by dragging, and by Control with A or Space. */
export const range = feature({
  name: 'range',
  requires: [cells],
  styles: [rangeStyles],
  setup(grid, { cells }) {
    const words = grid.wordsWith(rangeWords);
    const selected = new CellRange(grid, cells);
    const drag = new CellDrag(grid, cells);

    const select = (from: CellIndex, to: CellIndex): void => {
      selected.select(from, to);
      const { area } = selected;
      if (area) grid.live.announce(words.say('gridCellsSelected', { count: sizeOf(area) }));
      grid.requestUpdate();
    };

    const dragFrom = (down: PointerEvent, pressed: CellIndex): void => {
      let anchor: CellIndex | undefined;
      let end = pressed;
      drag.start(down, {
        reach(reached) {
          // The press put the cursor on its cell, and both follow their record if rows move.
          anchor = selected.anchor ?? cells.cursor;
          selected.select(anchor, (end = reached));
        },
        end(released) {
          cells.focus(released && anchor ? end : cells.cursor);
          if (released && anchor) select(anchor, end);
        },
      });
    };

    const selectByKey = (event: KeyboardEvent): boolean => {
      if (!(event.ctrlKey || event.metaKey) || event.altKey) return false;
      const { column } = cells.cursor;
      const row = grid.rows.count - 1;
      const selectsColumn = event.key === ' ' && column >= 0 && cells.selectsRanges;
      if (selectsColumn) select({ row: 0, column }, { row, column });
      // The key goes on to the core, which selects the rows.
      if (latinKey(event) === 'a' && (!grid.selection.isMultiple || grid.props.editable))
        select({ row: 0, column: 0 }, { row, column: cells.columns.length - 1 });
      return selectsColumn;
    };

    grid.provide(cellRange, selected);
    grid.provide(phase.query, () => selected.follow(), 'low');
    grid.provide(dataReplaced, () => selected.clear());
    grid.provide(input, { cellKey: selectByKey });
    grid.provide(cursorMoved, (before, extend) => {
      selected.follow();
      const from = selected.anchor ?? cells.indexOf(before);
      if (extend && cells.selectsRanges && from.row >= 0 && from.column >= 0)
        select(from, cells.cursor);
      else selected.clear();
      grid.requestUpdate();
    });
    grid.provide(press, (event, pressed) => {
      if (!pressed || !drag.mayStart(event)) return undefined;
      if (cells.selectsRanges && pressed.row < grid.rows.count) dragFrom(event, pressed);
      return 'pass';
    });
    grid.provide(cell, (_, { columnIndex }) => {
      const { area } = selected;
      if (!area || !contains(area, area.top, columnIndex)) return undefined;
      return (view, row) => {
        if (storedItem(row) === undefined || !contains(area, row.index, columnIndex)) return;
        view.selected = true;
        view.classes += ` edit-range${outlineClasses(area, row.index, columnIndex)}`;
      };
    });
    return selected;
  },
});
