import { checkCount } from '../../../collection-view/limits.js';
import type { Column } from '../../values/column.js';
import { typeColumns } from './column-types.js';
import { csvText, lineAt } from './decode.js';
import { parseRows, unescapeFormula } from '../../delimited.js';
import { detectDelimiter, headerIndex, isBlankRow, uniqueNames } from './layout.js';
import { MAX_CELLS, roughSize } from './size.js';
import type { CsvWords } from './words.js';
import { checkDelimiter } from './write.js';

export interface CsvReadOptions {
  /** `false` keeps every value as text. */
  types?: boolean;
  /** Default: a comma, semicolon, tab or bar, whichever fits. */
  delimiter?: string;
  /** For a file without a byte-order mark. Default: UTF-8 if it is valid, else Windows-1252. */
  encoding?: string;
  /** The decimal mark. Default: judged from the numbers. */
  decimal?: '.' | ',';
  /** How to read `03/04/2025`. By default such a column stays text, unless other dates settle it. */
  dateOrder?: 'dmy' | 'mdy';
  /** Which row has the names, from 1 and without blank rows, or `false` for none. Default: found. */
  header?: number | boolean;
}

export type CsvItem = Record<string, unknown>;

/** A delimiter that no text has, since zero characters are refused. */
const ONE_COLUMN = '\0';

function lineOfRow(rows: readonly string[][], row: string[]): number {
  const above = rows.slice(0, rows.indexOf(row)).map((cells) => `${cells.join()} \n`);
  return lineAt(above.join(''), Infinity);
}

/** Reads delimited text as people save it. Throws an error that gives the cause and the line. */
export async function readCsv(
  source: Blob | string,
  words: CsvWords,
  options: CsvReadOptions = {},
): Promise<{ items: CsvItem[]; columns: Column<CsvItem>[] }> {
  let text = await csvText(source, words, options.encoding);
  // The fence of text copied from Markdown and Excel's line are emptied, so line numbers stay true.
  if (text.startsWith('```')) text = text.replace(/^```\w*$/gm, '');
  const [sepLine = '', declared] = /^"?sep=([^"\r\n \\\]-])"?[,;\t]*(?=[\r\n]|$)/i.exec(text) ?? [];
  text = text.slice(sepLine.length);
  const delimiter = options.delimiter ?? declared ?? detectDelimiter(text) ?? ONE_COLUMN;
  checkDelimiter(delimiter);
  const checkCells = (count: number): void => {
    if (count > MAX_CELLS) throw new Error(words.say('gridCsvTooManyCells', { limit: MAX_CELLS }));
  };
  const size = roughSize(text, delimiter);
  checkCount(size.rows - 1, 'The CSV file');
  checkCells(size.cells);
  const all = parseRows(text, delimiter, (at) => {
    throw new Error(words.say('gridCsvUnclosedQuote', { line: lineAt(text, at) }));
  });

  const rows = all.filter((row) => !isBlankRow(row));
  const { header = true } = options;
  const first = header === true ? headerIndex(rows) + 1 : Number(header);
  if (!rows[Math.max(first - 1, 0)]) throw new Error(words.say('gridCsvEmpty'));
  const body = rows.slice(first);
  const names = (rows[first - 1] ?? []).map((name) => unescapeFormula(name.trim()));

  const usedWidth = (row: string[]): number => row.findLastIndex((cell) => cell.trim()) + 1;
  const width = body.reduce((most, row) => Math.max(most, usedWidth(row)), usedWidth(names));
  // A value beyond the header, in only some rows, is a delimiter that lacks its quotes.
  const long = first && body.find((row) => usedWidth(row) > names.length);
  if (long && body.some((row) => row.length < width)) {
    const line = lineOfRow(all, long);
    throw new Error(
      words.say('gridCsvLongRow', { line, count: usedWidth(long), expected: names.length }),
    );
  }
  checkCells(width * Math.max(body.length, 1000));

  const fields = uniqueNames(
    Array.from({ length: width }, (_, index) => names[index] ?? ''),
    (place) => words.say('gridCsvColumn', { place: String(place) }),
  );
  // A header typed as `a, b, c` shows that the space belongs to the delimiter.
  const spaced = width > 1 && rows[first - 1]?.slice(1).every((name) => name.startsWith(' '));
  const cells = fields.map((_, index) =>
    body.map(({ [index]: cell = '' }) => (spaced && index ? cell.replace(/^ /, '') : cell)),
  );
  const typed = options.types === false ? [] : typeColumns(cells, { ...options, delimiter });
  const values = cells.map((texts, index) => typed[index]?.values ?? texts.map(unescapeFormula));
  // A copy of this has every field as its own, so that assigning to `__proto__` stores data.
  const blank: CsvItem = Object.fromEntries(fields.map((field) => [field, null]));
  return {
    items: body.map((_, row) => {
      const item = { ...blank };
      fields.forEach((field, index) => (item[field] = values[index][row]));
      return item;
    }),
    columns: fields.map((field, index) => {
      const { type = 'text', format } = typed[index] ?? {};
      return { field, header: field, type, ...(format && { format }) };
    }),
  };
}
