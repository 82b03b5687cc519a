import { dsvFormat } from 'd3-dsv';

/** What a spreadsheet would run, also behind white space or apostrophes that escaping added. */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Puts an apostrophe before text that a spreadsheet would take for a formula. */
export function escapeFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unescapeFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at > 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * Rewrites the quoting that d3-dsv would misread. Spaces around a quoted value go, and a value
 * that only starts with a quote, as in `"Big" Joe`, is kept as typed.
 */
function repairQuotes(text: string, delimiter: string, onUnclosed?: (at: number) => void): string {
  const isEdge = (at: number): boolean => `${delimiter}\r\n`.includes(text.charAt(at));
  let repaired = '';
  let copied = 0;
  for (let open = text.indexOf('"'), end; open >= 0; open = text.indexOf('"', end)) {
    let start = open;
    while (text[start - 1] === ' ') start--;
    end = open + 1;
    if (!isEdge(start - 1)) continue;
    const close = closingQuote(text, open);
    end = close + 1;
    while (end && text[end] === ' ') end++;
    let value;
    if (close > 0 && isEdge(end)) {
      if (start === open && end === close + 1) continue;
      value = text.slice(open, close + 1);
    } else {
      for (end = open; !isEdge(end);) end++;
      const typed = text.slice(start, end);
      if (typed.split('"').length % 2 === 0) onUnclosed?.(open);
      value = quoted(typed);
    }
    repaired += text.slice(copied, start) + value;
    copied = end;
  }
  return repaired + text.slice(copied);
}

/** Splits text into rows of cells. A quote that never closes is reported, then kept as typed. */
export function parseRows(
  text: string,
  delimiter: string,
  onUnclosed?: (at: number) => void,
): string[][] {
  return dsvFormat(delimiter).parseRows(repairQuotes(text, delimiter, onUnclosed));
}

/** Cells as spreadsheets put them on the clipboard. */
export function toClipboardText(rows: readonly (readonly string[])[]): string {
  const cell = (text: string): string => (/^ *"|[\t\r\n]/.test(text) ? quoted(text) : text);
  const lines = rows.map((row) => row.map(cell).join('\t'));
  // A last line break is never a row, so a blank last row needs one of its own.
  return lines.join('\r\n') + (lines.at(-1) === '' ? '\r\n' : '');
}

export function fromClipboardText(text: string): string[][] {
  return parseRows(text, '\t').map((row) => row.map(unescapeFormula));
}
