import { textOf } from '../../../collection-view/accessor.js';
import { textMatcher, type Marker } from '../../../collection-view/match.js';
import { allOf, someOf } from '../../../collection-view/predicate.js';
import type { Item } from '../../core/base.js';
import type { GridColumn } from '../../core/columns/grid-column.js';

export function wordsOf(query: string): string[] {
  return query.split(/\s+/).filter(Boolean);
}

/** Formatting is what a search over all columns spends its time on, so it is done only if need be. */
function cellTest(column: GridColumn, word: string, lang: string): ((item: Item) => boolean)[] {
  const { type, read } = column.values;
  const { format } = column.given;
  const matcher = textMatcher(word, 'contains', lang);
  const inShown = (item: Item): boolean => matcher.test(column.text(item));
  const inStored = (item: Item): boolean => matcher.test(textOf(read(item)));
  if (type === 'boolean') return [];
  if (type !== 'number') return [inShown];
  if (typeof format === 'function') return [inStored, inShown];
  if (/\p{L}/u.test(word)) return [(item) => typeof read(item) === 'string' && inStored(item)];
  return format || /\D/.test(word) ? [inStored, inShown] : [inStored];
}

/** Passes the items in which every word of the query is found, each in any of the columns. */
export function quickTest(
  columns: readonly GridColumn[],
  query: string,
  lang: string,
): (item: Item) => boolean {
  return allOf(
    wordsOf(query).map((word) => someOf(columns.flatMap((column) => cellTest(column, word, lang)))),
  );
}

/** Marks what any of the matchers finds. */
export function anyOf(matchers: readonly Marker[]): Marker | undefined {
  if (matchers.length < 2) return matchers[0];
  return {
    ranges(text) {
      const merged: [number, number][] = [];
      for (const range of matchers.flatMap((m) => m.ranges(text)).sort((a, b) => a[0] - b[0])) {
        const last = merged.at(-1);
        if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
        else merged.push(range);
      }
      return merged;
    },
  };
}
