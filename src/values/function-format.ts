// A column with a `format` function and no `parse` shows text by rules that the grid is not told.
// Having the function write a known value shows where reading as usual would go wrong.
import { ColumnDates, SWAPPABLE } from './column-dates.js';
import { dateLike } from './dates.js';
import { parseNumber } from './numbers.js';

/** The column's text for a value; empty when the function throws. */
export type Show = (value: unknown) => string;

/** Whether it writes day and month the other way round than the language does. */
export function swapsDayAndMonth(show: Show, like: unknown, lang: string): boolean {
  const noon = SWAPPABLE + 12 * 3_600_000;
  const text = show(dateLike(noon, like, { time: false }));
  const day = new Date(new ColumnDates(lang).read(text, NaN)?.day ?? NaN);
  return day.getUTCMonth() === 3 && day.getUTCDate() === 3;
}

/** Reads a number, unless it has a sign that the function puts on another scale, as for cents. */
export function parseBesideFunction(
  text: string,
  show: Show,
  like: unknown,
  lang: string,
): string | undefined {
  if (!/[\p{Sc}%٪]/u.test(text)) return parseNumber(text, lang);
  const shown = show(typeof like === 'bigint' ? 100n : typeof like === 'string' ? '100' : 100);
  const hundred = Number(parseNumber(shown.replace(/(?<=\d)[.,]00?(?!\d)/, ''), lang) ?? 100);
  if (hundred === 100) return parseNumber(text, lang);
  const isPercentUnit = hundred === 1 && /[%٪]/.test(shown) && /[%٪]/.test(text);
  return isPercentUnit ? parseNumber(text, lang, { style: 'unit', unit: 'percent' }) : undefined;
}
