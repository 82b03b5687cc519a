import { html, nothing } from 'lit';
import { checkMark } from '../../../element/list/check-mark.js';
import { highlight } from '../../../element/list/highlight.js';
import type { Item } from '../base.js';
import type { GridColumn } from '../columns/grid-column.js';
import type { GridContext } from '../context.js';
import { filterOf, gutterMark, type CellView, type RowView } from '../points.js';
import type { ColumnPosition, RowAddress } from '../position.js';

/** What a column shows for an item: its renderer's content, a check mark, or text. */
export function contentOf(
  grid: GridContext,
  column: GridColumn,
  item: Item,
  cell: CellView,
): unknown {
  const { values, given } = column;
  const { render } = given;
  if (column.showsCheckMark) {
    const checked = grid.problems.guard((of) => values.isChecked(values.read(of)), false)(item);
    return html`<span
      class="cell-check"
      role="checkbox"
      aria-label=${column.header}
      aria-checked=${checked}
      aria-readonly=${!cell.editable}
      >${checkMark(checked)}</span
    >`;
  }
  const text = column.text(item);
  if (!render) return highlight(text, filterOf(grid)?.markerOf(column));
  const context = { value: values.read(item), text, column: column.definition };
  return grid.content(column.renderer, { item, context }, [item, text, render]);
}

/** The position with the tab stop, if that is in this row. */
export function tabStopIn({ cursor }: GridContext, row: RowAddress): ColumnPosition | undefined {
  const { band, index } = cursor.address;
  return band === row.band && index === row.index ? cursor.position : undefined;
}

/** The room for handles and locks. It is no cell: the row itself tells what they show. */
export function gutter(grid: GridContext, row?: RowView): unknown {
  if (!grid.geometry.gutter) return nothing;
  const marks = grid
    .read(gutterMark)
    .map((mark) => (row && mark.isShown() ? mark.render(row) : nothing));
  return html`<div class="gutter" aria-hidden="true">${marks}</div>`;
}

/** A name that only screen readers get. */
export function hiddenName(name: string): unknown {
  return html`<span class="visually-hidden">${name}</span>`;
}
