// Finds the table in a file: its delimiter and its header row.
import { parseRows } from '../../delimited.js';

const SAMPLE_ROWS = 100;

const filled = (row: readonly string[]): string[] => row.filter((cell) => cell.trim());

export const isBlankRow = (row: readonly string[]): boolean => row.every((cell) => !cell.trim());

/** The most frequent number of cells above one. */
function usualWidth(rows: readonly string[][]): number {
  const counts = new Map<number, number>();
  let usual = { width: 1, count: 0 };
  for (const { length: width } of rows) {
    const count = (counts.get(width) ?? 0) + 1;
    counts.set(width, count);
    if (width > 1 && count >= usual.count) usual = { width, count };
  }
  return usual.width;
}

const isValue = (cell = ''): boolean => /\d/.test(cell) && /^[\s\d.,:/+-]+$/.test(cell);

/** Years are names too. */
const isName = (cell: string): boolean => !isValue(cell) || /^\s*(19|20)\d\d\s*$/.test(cell);

/**
 * The index of the header among rows that are not blank. Rows above it are a title: they fill
 * few cells, and a row of names follows them. In doubt the first row is taken, which drops nothing.
 */
export function headerIndex(rows: readonly string[][]): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const used = Math.max(...sample.map((row) => filled(row).length));
  const width = usualWidth(sample);
  const index = sample.findIndex((row) => filled(row).length > used / 2 && row.length >= width);
  if (index <= 0 || (index > 1 && index === sample.length - 1)) return 0;
  const [title, names, data] = [sample.slice(0, index), sample[index], sample[index + 1] ?? []];
  if (title.every((row) => row.length === 1)) return filled(names).every(isValue) ? 0 : index;
  // A spreadsheet pads a title to the table's width, and then it looks like a header with gaps.
  const isTitle =
    (data.some(isValue) && !names.some(isValue)) ||
    title.every(
      (row) => row.length < width || (/\S\s+\S/.test(row[0]) && isBlankRow(row.slice(1))),
    );
  return isTitle && names.every(isName) ? index : 0;
}

/** The delimiter that gives most rows the header's width. Without one, the file has one column. */
export function detectDelimiter(text: string): string | undefined {
  const start = text.slice(0, 500_000);
  let best: { delimiter?: string; score: number } = { score: 0 };
  // On a tie the first wins: text is likelier to hold commas than tabs.
  for (const delimiter of '\t;,|') {
    if (!start.includes(delimiter)) continue;
    const rows = parseRows(start, delimiter)
      .filter((row) => !isBlankRow(row))
      .slice(0, SAMPLE_ROWS);
    const table = rows.slice(headerIndex(rows));
    const width = table[0]?.length ?? 1;
    // With a wrong delimiter, quotes end up inside values.
    const fits = table.filter(
      (row) => row.length === width && !row.some((cell) => /^"|[,;\t]"/.test(cell)),
    );
    const share = table.length / rows.length;
    const score = width > 1 && share > 0.2 ? fits.length + share : 0;
    if (score > best.score) best = { delimiter, score };
  }
  return best.delimiter;
}

/** Makes every name present and unique: `Column 3`, `Name 2`. */
export function uniqueNames(
  names: readonly string[],
  unnamed: (place: number) => string,
): string[] {
  const given = new Set(names);
  const used = new Set<string>();
  const repeats = new Map<string, number>();
  return names.map((typed, index) => {
    const base = typed || unnamed(index + 1);
    let name = base;
    while (used.has(name) || (name !== typed && given.has(name))) {
      repeats.set(base, (repeats.get(base) ?? 1) + 1);
      name = `${base} ${repeats.get(base)}`;
    }
    used.add(name);
    return name;
  });
}
