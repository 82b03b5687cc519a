import { findRow, hasItem } from '../../../rows/rows.js';
import type { GridContext } from '../../core/context.js';
import { span, type Area, type CellIndex } from '../cells/area.js';
import type { Cells } from '../cells/cells.js';
import type { CellWriter } from '../cells/points.js';
import { continuation } from './series.js';
import { fillWords } from './words.js';

/** The cells that dragging the fill handle to a cell would fill: one way, whichever is farther. */
export function fillTarget(from: Area, { row, column }: CellIndex): Area | undefined {
  const down = Math.max(row - from.bottom, from.top - row, 0);
  const across = Math.max(column - from.right, from.left - column, 0);
  if (!down && !across) return undefined;
  if (down >= across) {
    return row > from.bottom
      ? { ...from, top: from.bottom + 1, bottom: row }
      : { ...from, top: row, bottom: from.top - 1 };
  }
  return column > from.right
    ? { ...from, left: from.right + 1, right: column }
    : { ...from, left: column, right: from.left - 1 };
}

export class Filler {
  private readonly words;

  constructor(
    private readonly grid: GridContext,
    private readonly cells: Cells,
    private readonly writer: CellWriter,
  ) {
    this.words = grid.wordsWith(fillWords);
  }

  /** Copies the area's first row over the rest; into a single row, the one above it. */
  down(area: Area): void {
    const { top, bottom } = area;
    const first = top < bottom ? top : findRow(this.grid.rows, top - 1, -1, hasItem);
    if (first >= 0) this.fill({ ...area, top: first, bottom: first }, { ...area, top: first + 1 });
  }

  /** Copies the area's first column over the rest. */
  across(area: Area): void {
    this.fill({ ...area, right: area.left }, { ...area, left: area.left + 1 });
  }

  /** Fills an area from the one beside, above or below it. */
  fill(from: Area, to: Area): void {
    const { cells } = this;
    const [sourceRows, rows] = [cells.rowsIn(from), cells.rowsIn(to)];
    const items = sourceRows?.length && rows && cells.itemsAt(sourceRows);
    if (!items) return;
    const sourceColumns = cells.columns.slice(from.left, from.right + 1);
    const vertical = from.left === to.left;
    const lines = vertical
      ? sourceColumns.map((values) => items.map((item) => ({ values, item })))
      : items.map((item) => sourceColumns.map((values) => ({ values, item })));
    const continued = lines.map(continuation);
    const start = !vertical ? to.left - from.left : to.top > from.top ? items.length : -rows.length;
    this.writer.write({
      rows,
      columns: span(to.left, to.right),
      summary: (count) => this.words.say('gridFilled', { count }),
      valueAt: (down, across, values, item) =>
        vertical
          ? continued[across](start + down, { values, item })
          : continued[down](start + across, { values, item }),
    });
  }
}
