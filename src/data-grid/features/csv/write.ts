import { isObject, textOf } from '../../../collection-view/accessor.js';
import { isDate } from '../../../collection-view/iso-date.js';
import type { ColumnValues } from '../../values/column-values.js';
import { isoText, timeOfDay, wallOf, type Clock } from '../../../values/dates.js';
import { isNumeric } from '../../../values/number-display.js';
import { escapeFormula, quoted } from '../../delimited.js';

export interface CsvWriteOptions {
  /** `shown` (the default) follows the filters and the sort; `all` is every item in source order. */
  rows?: 'shown' | 'all';
  /** `shown` (the default) or `all`, which adds the hidden columns. */
  columns?: 'shown' | 'all';
  /** Default: a comma. */
  delimiter?: string;
  /** The decimal mark of numbers. Default: a point. */
  decimal?: '.' | ',';
  /** Starts with a byte-order mark, by which Excel knows UTF-8. */
  bom?: boolean;
  /** `false` leaves out the header row. */
  header?: boolean;
  /** Writes each cell's text as the grid shows it, instead of its stored value. */
  formatted?: boolean;
  /** `false` leaves text that looks like a formula as it is. Only for data that you trust. */
  escapeFormulas?: boolean;
}

export function checkDelimiter(delimiter: string): void {
  if (typeof delimiter !== 'string' || !/^[^"\r\n \\\]-]$/.test(delimiter)) {
    throw new TypeError('CSV delimiter: pass one character, such as ";" or "\\t".');
  }
}

/** A day where the column shows days and the date is the start of one; else the instant. */
function dateText(date: Date, clock: Clock): string {
  const wall = wallOf(date, clock);
  if (Number.isNaN(wall)) return '';
  return clock.time || timeOfDay(wall) ? date.toISOString() : isoText(wall, false);
}

/** The items as RFC 4180 text. */
export function writeCsv<T>(
  items: Iterable<T>,
  columns: readonly { header: string; values: ColumnValues<T> }[],
  options: CsvWriteOptions = {},
): string {
  const { delimiter = ',', decimal = '.', formatted } = options;
  checkDelimiter(delimiter);
  const safe = options.escapeFormulas === false ? textOf : escapeFormula;
  const cell = (values: ColumnValues<T>, item: T): string => {
    const value = values.read(item);
    const number = isNumeric(value) && (typeof value !== 'string' || values.type === 'number');
    if (formatted) {
      const text = values.text(item);
      return number && /^-\p{Sc}?[\d\s.,'’]+[%\p{Sc}]?$/u.test(text) ? text : safe(text);
    }
    if (number && values.type === 'date') return dateText(new Date(Number(value)), values.clock);
    if (number && value !== -Infinity) return String(value).replace('.', decimal);
    if (isDate(value)) return dateText(value, values.clock);
    return safe(isObject(value) ? values.text(item) : textOf(value));
  };
  // Every usual delimiter is quoted, so that a reader that assumes another one splits no text.
  const field = (text: string): string =>
    text.includes(delimiter) || /["\r\n;\t]|\D,|,\D|^,|,$/.test(text) ? quoted(text) : text;
  const line = (cells: string[]): string => (cells.map(field).join(delimiter) || '""') + '\r\n';

  let csv = options.bom ? '\ufeff' : '';
  if (options.header !== false) csv += line(columns.map(({ header }) => safe(header)));
  for (const item of items) csv += line(columns.map(({ values }) => cell(values, item)));
  return csv;
}
