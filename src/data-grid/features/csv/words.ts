import type { Words } from '../../../element/strings/words.js';

export const csvWords = {
  gridCsvColumn: 'Column {place}',
  gridCsvEmpty: 'The file has no rows.',
  gridCsvTooLarge: 'The file is larger than {limit} MB.',
  gridCsvTooManyCells: 'The table has too many rows or columns. The limit is {limit} cells.',
  gridCsvWorkbook: 'This is a workbook or an archive, such as .xlsx. Save it as CSV first.',
  gridCsvNotText: 'Line {line}: this is not CSV text.',
  gridCsvEncoding: 'Line {line}: the text is not valid {encoding}. Save the file as UTF-8.',
  gridCsvUnclosedQuote: 'Line {line}: a quote opens and is never closed.',
  gridCsvLongRow: 'Line {line}: {count} values for {expected} columns. Are quotes missing?',
};

export type CsvWords = Pick<Words<keyof typeof csvWords>, 'lang' | 'say'>;
