// A `format` function without a `parse` writes text by unknown rules. Formatting a known value with
// it reveals where the usual parsing would misread that text.
import { DateParser, SWAPPABLE } from './date-parser.js';
import { dateLike } from './dates.js';
import { parseNumber } from './numbers.js';

/** The column's text for a value; empty when the function throws. */
export type Show = (value: unknown) => string;

/** Whether the function writes day and month in the opposite order to the language's. */
export function swapsDayAndMonth(show: Show, like: unknown, lang: string): boolean {
  const noon = SWAPPABLE + 12 * 3_600_000;
  const text = show(dateLike(noon, like, { time: false }));
  const day = new Date(new DateParser(lang).read(text, NaN)?.day ?? NaN);
  return day.getUTCMonth() === 3 && day.getUTCDate() === 3;
}

/** Parses a number. A currency or percent sign is refused if the function scales, as from cents. */
export function parseCustomNumber(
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
