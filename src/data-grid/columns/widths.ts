import type { XDataGrid } from '../data-grid.js';
import type { GridColumn } from './grid-column.js';

export const NARROWEST = 48;
export const WIDEST = 2000;

/** Generous for the usual fonts at 14 to 16 pixels. Measuring would hold up the first rows. */
const CHARACTER = 8;
const PADDING = 22;
/** Room for the sort arrow and the menu button. */
const HEADER_EXTRA = 24;
const ROWS_ESTIMATED = 20;
const ROWS_FITTED = 1000;

/** Chinese, Japanese and Korean letters, which are twice as wide as others. */
const WIDE = /[\u2e80-\ud7a3\uff01-\uff60]/g;

const lengthOf = (text: string): number =>
  text.length + (text.slice(0, 40).match(WIDE)?.length ?? 0);

/** A width for a column that was given none. */
export function estimateWidth<T>(column: GridColumn<T>, sample: readonly T[]): number {
  const { commands, render, aggregate } = column.given;
  const lengths = sample.slice(0, ROWS_ESTIMATED).map((item) => lengthOf(column.text(item)));
  // Later rows hold longer values than the first ones, and sums are longer still.
  const content = (Math.max(0, ...lengths) + (aggregate ? 8 : 2)) * CHARACTER;
  const header = lengthOf(column.header) * CHARACTER + HEADER_EXTRA;
  const least = commands ? commands.length * 84 : render ? 120 : 56;
  return Math.max(Math.min(Math.max(content, header), 300), least) + PADDING;
}

/** The width that shows the header, the drawn cells and the rows near them in full. */
export function fittingWidth<T>(host: XDataGrid<T>, column: GridColumn<T>): number {
  const { rows, viewport, track } = host;
  const slot = track.slotOf(column)!;
  const cells = [...host.renderRoot.querySelectorAll<HTMLElement>(`.scroller .c${slot.index}`)];
  for (const cell of cells) cell.classList.add('fitting');
  let width = Math.max(NARROWEST, ...cells.map((cell) => cell.offsetWidth + 1));
  for (const cell of cells) cell.classList.remove('fitting');

  const context = document.createElement('canvas').getContext('2d');
  if (!context || column.given.render) return Math.min(width, WIDEST);
  const { fontSize, fontFamily, fontWeight } = getComputedStyle(host);
  context.font = `${fontWeight} ${fontSize} ${fontFamily}`;
  const start = Math.max(0, viewport.first - ROWS_FITTED / 2);
  for (let index = start; index < Math.min(rows.count, start + ROWS_FITTED); index++) {
    const row = rows.at(index);
    const text = 'item' in row ? column.text(row.item).slice(0, 300) : '';
    width = Math.max(width, Math.ceil(context.measureText(text).width) + PADDING);
  }
  return Math.min(width, WIDEST);
}
