import { MAX_ITEMS } from '../../../collection-view/limits.js';

/** Rows times columns. Short rows are filled up, so the size of the file does not bound this. */
export const MAX_CELLS = 30_000_000;

/**
 * Counts rows and cells without parsing, so that a text with too many is refused in a moment.
 * Empty lines do not count. A text too short to pass a limit is not read, and counts as none.
 */
export function roughSize(text: string, delimiter: string): { rows: number; cells: number } {
  if (text.length <= MAX_ITEMS) return { rows: 0, cells: 0 };
  const [quote, lineFeed, carriageReturn, separator] = [...`"\n\r${delimiter}`].map((sign) =>
    sign.charCodeAt(0),
  );
  let rows = 0;
  let separators = 0;
  let isQuoted = false;
  let isInLine = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) isQuoted = !isQuoted;
    if (isQuoted) continue;
    const isBreak = code === lineFeed || code === carriageReturn;
    if (!isBreak && !isInLine) rows++;
    if (code === separator) separators++;
    isInLine = !isBreak;
  }
  return { rows, cells: rows + separators };
}
