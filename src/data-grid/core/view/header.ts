import { html, nothing } from 'lit';
import { ARROW_DOWN, ARROW_UP, icon } from '../../../element/icons.js';
import type { GridColumn } from '../columns/grid-column.js';
import type { GridContext } from '../context.js';
import { headerMark } from '../points.js';
import type { ColumnPosition } from '../position.js';
import { cellStrip, type DrawnCell } from './cell-strip.js';
import { gutter, hiddenName, tabStopIn } from './cells.js';

export function renderHeader(grid: GridContext): unknown {
  const { geometry, bands } = grid;
  if (!geometry.positions.length) return nothing;
  const tabStop = tabStopIn(grid, bands.inHeader);
  const cells = geometry.drawn.map((position) => headerCell(grid, position, position === tabStop));
  const number = bands.numberOf(bands.inHeader);
  return html`<div class="row" role="row" part="header" aria-rowindex=${number}>
    ${gutter(grid)}${cellStrip(cells)}
  </div>`;
}

/** A button in a header. It is for the pointer: keys reach the same through the header's cell. */
export function headerButton(name: string, path: string, title: string): unknown {
  return html`<span class="icon-button ${name}" part=${name} title=${title} aria-hidden="true"
    >${icon(path)}</span
  >`;
}

function headerCell(grid: GridContext, position: ColumnPosition, isTabStop: boolean): DrawnCell {
  const { column, utility, className } = position;
  const header = column && columnHeader(grid, column);
  const attributes = {
    role: utility?.hasHeaderControl ? 'gridcell' : 'columnheader',
    part: 'header-cell',
    class: column?.sortable ? `${className} sortable` : className,
    tabindex: isTabStop ? '0' : '-1',
    'aria-colindex': position.index + 1,
    'aria-sort': header?.sort,
    'aria-haspopup': header?.hasMenu && 'menu',
    'aria-description': header?.description,
  };
  return { key: position.key, attributes, content: header?.content ?? utility?.header() };
}

function columnHeader(
  grid: GridContext,
  column: GridColumn,
): { content: unknown; sort?: string; hasMenu: boolean; description: string } {
  const { sorting } = grid;
  const { direction, place } = sorting.stateOf(column);
  const marks = grid.read(headerMark).map((mark) => mark(column));
  // Only one header may carry aria-sort, so the others of a sort tell theirs in words.
  const notes = [place > 0 && sorting.describe(column, direction), ...marks.map((m) => m?.note)];
  const rank = sorting.sort.length > 1 ? place + 1 : nothing;
  const arrow = icon(direction === 'asc' ? ARROW_UP : ARROW_DOWN);
  return {
    content: html`<span class="title">${column.header || hiddenName(column.id)}</span>
      ${direction ? html`<span class="sort" data-rank=${rank}>${arrow}</span>` : nothing}
      ${marks.map((mark) => mark?.content ?? nothing)}`,
    sort: place ? undefined : direction === 'asc' ? 'ascending' : 'descending',
    hasMenu: marks.some((mark) => mark?.hasMenu),
    description: notes.filter(Boolean).join(', '),
  };
}
