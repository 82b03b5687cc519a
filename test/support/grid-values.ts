import { ENGLISH } from '/english.js';
import { ColumnValues } from '../../src/data-grid/values/column-values.js';
import { Words } from '../../src/element/strings/words.js';

export const wordsIn = (lang = 'en-US') =>
  Object.assign(new Words({ addController() {} }, ENGLISH), { lang });

/** The values of a column whose field is `v`. */
export const valuesOf = (column, lang?) =>
  new ColumnValues({ field: 'v', ...column }, wordsIn(lang));

/** For fast-check: the same cases on every run. */
export const SEEDED = { seed: 20250304, numRuns: 300 };
