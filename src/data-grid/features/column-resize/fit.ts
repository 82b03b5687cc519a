import type { GridColumn } from '../../core/columns/grid-column.js';
import { NARROWEST, PADDING, WIDEST } from '../../core/columns/widths.js';
import type { GridContext } from '../../core/context.js';

const ROWS_FITTED = 1000;

/** The width that shows the header, the drawn cells and the rows near them in full. */
export function fittingWidth(grid: GridContext, column: GridColumn): number {
  const { rows, viewport, geometry, dom } = grid;
  const position = geometry.positionOf(column)!;
  const cells = [...dom.renderRoot.querySelectorAll<HTMLElement>(`.scroller .c${position.index}`)];
  for (const cell of cells) cell.classList.add('fitting');
  let width = Math.max(NARROWEST, ...cells.map((cell) => cell.offsetWidth + 1));
  for (const cell of cells) cell.classList.remove('fitting');

  const context = document.createElement('canvas').getContext('2d');
  if (!context || column.given.render) return Math.min(width, WIDEST);
  const { fontSize, fontFamily, fontWeight } = getComputedStyle(dom);
  context.font = `${fontWeight} ${fontSize} ${fontFamily}`;
  const start = Math.max(0, viewport.first - ROWS_FITTED / 2);
  for (let index = start; index < Math.min(rows.count, start + ROWS_FITTED); index++) {
    const row = rows.at(index);
    const text = 'item' in row ? column.text(row.item).slice(0, 300) : '';
    width = Math.max(width, Math.ceil(context.measureText(text).width) + PADDING);
  }
  return Math.min(width, WIDEST);
}
