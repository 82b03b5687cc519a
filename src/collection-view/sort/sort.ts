import { directFieldOf, reader, type Accessor } from '../accessor.js';
import { compareQuantities } from '../decimal.js';
import { languageTag } from '../language-tag.js';
import { inChunks, type Work } from '../work.js';
import { mergeSort } from './merge.js';
import { FloatKey, TextKey } from './packed-keys.js';
import { radixSort } from './radix.js';
import { sortValue, SortValues, type SortValue } from './values.js';

export interface SortDescriptor<T> {
  by: Accessor<T>;
  /** Ascending unless given. Blanks come last either way. */
  direction?: 'asc' | 'desc';
  /** @internal The level of groups that follows this entry, though it has another accessor. */
  groupLevel?: number;
}

type CompareText = (a: string, b: string) => number;

/** Below this many texts, ranking their alphabet costs more than it saves. */
const MANY_TEXTS = 200;

/** Locales in which no run of ASCII characters sorts as one, as Czech "ch" and Danish "aa" do. */
const LETTER_BY_LETTER = /^(de|en|es|fr|it|nl|pl|pt|sv|tr)(-[A-Z]{2})?$/;

const collators = new Map<string, Intl.Collator>();

/** Collators are slow to make, so they are cached and made only when there is text to sort. */
function collator(locale?: string, sensitivity?: 'base'): Intl.Collator {
  const name = `${locale} ${sensitivity}`;
  if (!collators.has(name)) {
    collators.set(name, new Intl.Collator(languageTag(locale), { sensitivity }));
  }
  return collators.get(name)!;
}

/** The order of two values that are not blank: quantities come before text. */
function compareValues(a: SortValue, b: SortValue, compareText: CompareText): number {
  if (typeof a === 'string') return typeof b === 'string' ? compareText(a, b) : 1;
  return typeof b === 'string' ? -1 : compareQuantities(a, b);
}

/** Compares two items by the descriptors. It always agrees with `sortOrder`. */
export function comparer<T>(
  sort: readonly SortDescriptor<T>[],
  locale?: string,
): (a: T, b: T) => number {
  const compareText = collator(locale).compare;
  const keys = sort.map(({ by, direction }) => ({
    read: reader(by),
    sign: direction === 'desc' ? -1 : 1,
  }));
  return (a, b) => {
    for (const { read, sign } of keys) {
      const x = sortValue(read(a));
      const y = sortValue(read(b));
      if (x === y) continue;
      if (x === '' || y === '') return x === '' ? 1 : -1;
      const order = compareValues(x, y, compareText);
      if (order) return order * sign;
    }
    return 0;
  };
}

/**
 * The stable order of the items, as places in the `earlier` order if there is one. Packed keys
 * bring it close without comparing. Where they can be wrong (text, long numbers), neighbours
 * are then compared and what is misplaced is merged back, so the result is the collator's own in
 * every locale.
 */
function* orderOfValues<T>(
  items: readonly T[],
  earlier: Uint32Array | undefined,
  by: Accessor<T>,
  sign: number,
  locale?: string,
): Work<Uint32Array> {
  const count = items.length;
  const found = new SortValues(count);
  const [read, field] = [reader(by), directFieldOf(by)];
  yield* inChunks(0, count, (start, end) => found.read(items, earlier, read, field, start, end));
  const { words, values, blanks, indices } = found;
  const numbers = indices.subarray(0, found.numberCount);
  const texts = indices.subarray(count - found.textCount).reverse();

  const precedes =
    <V>(keys: V[], compare: (a: V, b: V) => number) =>
    (a: number, b: number): boolean => {
      const order = keys[a] === keys[b] ? 0 : compare(keys[a], keys[b]);
      return order ? order * sign < 0 : a < b;
    };

  if (numbers.length > 1) {
    const keys = values as number[];
    yield* radixSort(numbers, words, sign, found.hasWideNumber ? new FloatKey(keys) : undefined);
    if (found.hasLongNumber) yield* mergeSort(numbers, precedes(keys, compareQuantities));
  }
  if (texts.length > 1) {
    const keys = values as string[];
    let areInOrder;
    if (texts.length >= MANY_TEXTS) {
      const letters = collator(locale, 'base');
      const key = new TextKey(keys, texts, letters.compare);
      yield* radixSort(texts, words, sign, key);
      if (LETTER_BY_LETTER.test(letters.resolvedOptions().locale)) {
        areInOrder = (a: number, b: number): boolean => key.decides(words, a, b);
      }
    }
    yield* mergeSort(texts, precedes(keys, collator(locale).compare), areInOrder);
  }

  if (numbers.length === count || texts.length === count) return indices;
  const order = new Uint32Array(count);
  order.set(numbers, sign < 0 ? texts.length : 0);
  order.set(texts, sign < 0 ? 0 : numbers.length);
  order.set(blanks, count - blanks.length);
  return order;
}

/**
 * The indices of the items in sorted order. Equal items keep their order. Ascending, quantities
 * (numbers, BigInts, dates, booleans) come before text, which is in `Intl.Collator` order,
 * but for ISO times, which are in the order of their instants. Blanks
 * (`null`, `undefined`, `''`, `NaN`, invalid dates) come last in both directions.
 */
export function* sortOrder<T>(
  items: readonly T[],
  sort: readonly SortDescriptor<T>[],
  locale?: string,
): Work<Uint32Array> {
  const count = items.length;
  let order: Uint32Array | undefined;
  // Each pass is stable, so sorting by the last key first leaves ties in its order.
  for (const { by, direction } of [...sort].reverse()) {
    const earlier = order;
    const sign = direction === 'desc' ? -1 : 1;
    const next = yield* orderOfValues(items, earlier, by, sign, locale);
    if (earlier) {
      yield* inChunks(0, count, (start, end) => {
        for (let at = start; at < end; at++) next[at] = earlier[next[at]];
      });
    }
    order = next;
  }
  return order ?? new Uint32Array(count).map((_, index) => index);
}
