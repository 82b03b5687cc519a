import type { Item } from '../base.js';
import type { GridColumn } from './grid-column.js';

export const NARROWEST = 48;
export const WIDEST = 2000;

/** Generous for the usual fonts at 14 to 16 pixels. Measuring would hold up the first rows. */
const CHARACTER = 8;
export const PADDING = 22;
/** Room for the sort arrow and the menu button. */
const HEADER_EXTRA = 24;
const ROWS_ESTIMATED = 20;

/** Chinese, Japanese and Korean letters, which are twice as wide as others. */
const WIDE = /[\u2e80-\ud7a3\uff01-\uff60]/g;

const lengthOf = (text: string): number =>
  text.length + (text.slice(0, 40).match(WIDE)?.length ?? 0);

/** A width for a column that was given none. */
export function estimateWidth(column: GridColumn, sample: readonly Item[]): number {
  const { commands, render, aggregate } = column.given;
  const lengths = sample.slice(0, ROWS_ESTIMATED).map((item) => lengthOf(column.text(item)));
  // Later rows hold longer values than the first ones, and sums are longer still.
  const content = (Math.max(0, ...lengths) + (aggregate ? 8 : 2)) * CHARACTER;
  const header = lengthOf(column.header) * CHARACTER + HEADER_EXTRA;
  const least = commands ? commands.length * 84 : render ? 120 : 56;
  return Math.max(Math.min(Math.max(content, header), 300), least) + PADDING;
}
