// Turns columns of text into numbers, dates or booleans, where that loses nothing.
import type { Column } from '../../values/column.js';
import { parseDate } from '../../../values/date-text.js';
import { isoText, wallOf } from '../../../values/dates.js';
import { withType } from '../../values/infer.js';
import { plainText } from '../../../values/plain-text.js';
import { canonicalNumber, isExact } from '../../../values/numbers.js';

export interface TypeHints {
  delimiter?: string;
  decimal?: '.' | ',';
  dateOrder?: 'dmy' | 'mdy';
}

export interface TypedColumn extends Pick<Column, 'type' | 'format'> {
  values: unknown[];
}

/** Every cell converted, blanks to null; `undefined` as soon as one cannot be. */
function convert<V>(
  cells: readonly string[],
  read: (text: string) => V | undefined,
): (V | null)[] | undefined {
  const values = [];
  for (const cell of cells) {
    // No-break spaces group thousands, while plain ones may part a phone number.
    const text = plainText(cell.replace(/(?<=\d)[\u00a0\u202f](?=\d{3})/g, "'"));
    const value = text ? read(text) : null;
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values.some((value) => value !== null) ? values : undefined;
}

/** Codes that only look like numbers: `00501`, `+41`, `12E3`, `555 123 456`, `10.100.200.250`. */
const CODE = /^(-?0\d|\+|\d+e\d+$|\d+( \d+)+$|[12]?\d?\d(\.[12]\d\d){3}$)/i;

function readNumber(text: string, decimal: string): number | undefined {
  const plain = Number(text);
  if (decimal === '.' || Number.isInteger(plain)) {
    if (String(plain) === text && Math.abs(plain) < 1e15) return plain;
  }
  if (CODE.test(text)) return undefined;
  // Accounts write a negative amount as `(1.50)` or `1.50-`.
  const signed = text.replace(/^\((\d.*[.,]\d+)\)$|^(\d.*[.,]\d+)-$/, '-$1$2');
  const canonical = canonicalNumber(signed, decimal, decimal === '.' ? ',' : '.');
  if (!canonical || /^-?\d{16,}$/.test(canonical) || !isExact(canonical)) return undefined;
  return Number(canonical) + 0;
}

function readDates(cells: readonly string[], hints: TypeHints): unknown[] | undefined {
  const inOrder = (lang: string): unknown[] | undefined =>
    convert(cells, (text) => {
      if (!Number.isNaN(wallOf(text, { time: false }))) return text;
      const isWhole =
        /^(\d\d?([./-]) ?\d\d?\2 ?\d{4}|\d{4}([./-])\d\d?\3\d\d?|\d\d?[ -][a-z]{3,9}[ -]\d{4}|[a-z]{3,9} \d\d?, \d{4})(,? \d\d?:\d\d(:\d\d)?( ?[ap]m)?)?$/i;
      const date = isWhole.test(text) ? parseDate(text, lang) : undefined;
      return date && isoText(date.day + (date.time ?? 0), date.time !== undefined);
    });
  const dayFirst = hints.dateOrder === 'mdy' ? undefined : inOrder('en-GB');
  const monthFirst = hints.dateOrder === 'dmy' ? undefined : inOrder('en-US');
  if (!dayFirst || !monthFirst) return dayFirst ?? monthFirst;
  // No language that writes semicolons and dotted dates puts the month first.
  const isDotted = hints.delimiter === ';' && !cells.some((cell) => /[/-]/.test(cell));
  return isDotted || sameValues(dayFirst, monthFirst) ? dayFirst : undefined;
}

function sameValues(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.every((value, index) => value === b[index]);
}

function readBoolean(text: string): boolean | undefined {
  return /^(true|false)$/i.test(text) ? text.length === 4 : undefined;
}

/** Prices such as `1.50` keep showing their zeros. */
function fixedDecimals(cells: readonly string[], decimal: string): Column['format'] {
  const lengths = new Set(
    cells
      .filter((cell) => cell.trim())
      .map((cell) => cell.split(decimal)[1]?.match(/\d/g)?.length ?? 0),
  );
  const [digits] = lengths;
  if (lengths.size > 1 || !digits || digits > 20 || cells.some((cell) => /e/i.test(cell)))
    return undefined;
  return { minimumFractionDigits: digits, maximumFractionDigits: 20 };
}

/** For each column its typed values, or `undefined` where it stays text. */
export function typeColumns(
  columns: readonly (readonly string[])[],
  hints: TypeHints,
): (TypedColumn | undefined)[] {
  const numbers = columns.map((cells) => {
    const read = (mark: string): unknown[] | undefined =>
      hints.decimal && hints.decimal !== mark
        ? undefined
        : convert(cells, (text) => readNumber(text, mark));
    return { '.': read('.'), ',': read(',') };
  });
  // `1.234` and `1,234` read both ways. Columns that read only one way show the file's habit.
  const habits = (['.', ','] as const).filter((mark) =>
    numbers.some((both) => both[mark] && !(both['.'] && both[','])),
  );
  const markOf = (index: number): '.' | ',' | undefined => {
    const { '.': point, ',': comma } = numbers[index];
    if (!point || !comma) return point ? '.' : comma && ',';
    if (sameValues(point, comma)) return '.';
    if (habits.length === 1) return habits[0];
    if (hints.delimiter === ',') return '.';
    const likely = hints.delimiter === ';' ? ',' : '.';
    return columns[index].some((cell) => cell.includes(likely)) ? likely : undefined;
  };

  return columns.map((cells, index) => {
    const mark = markOf(index);
    const values = mark && numbers[index][mark];
    if (values) return { type: 'number', format: fixedDecimals(cells, mark), values };
    const others = readDates(cells, hints) ?? convert(cells, readBoolean);
    if (!others) return undefined;
    const { type, format } = withType({ field: (value) => value }, others);
    return { type, format, values: others };
  });
}
