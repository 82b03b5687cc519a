import { isObject, reader, textOf, type Accessor } from '../accessor.js';
import { inChunks, type Work } from '../work.js';
import { mergeSort } from './merge.js';
import { fitsOneWord, floatKey, integerKey, textKey } from './packed-keys.js';
import { radixSort } from './radix.js';

export interface SortDescriptor<T> {
  by: Accessor<T>;
  /** Ascending unless given. Blanks come last either way. */
  direction?: 'asc' | 'desc';
}

/** What a value sorts as: a quantity, text, or `''` for a blank. */
type SortValue = number | bigint | string;

type CompareText = (a: string, b: string) => number;

/** Below this many texts, ranking their alphabet costs more than it saves. */
const MANY_TEXTS = 200;

const collators = new Map<string, CompareText>();

/** Collators are kept, and made only for text: the first one takes milliseconds. */
function collator(locale?: string, sensitivity?: 'base'): CompareText {
  const name = `${locale} ${sensitivity}`;
  if (!collators.has(name)) {
    collators.set(name, new Intl.Collator(locale, { sensitivity }).compare);
  }
  return collators.get(name)!;
}

/** Booleans, dates and other objects whose `valueOf` is a number are quantities; the rest is text. */
function sortValue(value: unknown): SortValue {
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  if (typeof value === 'boolean') return +value;
  try {
    const primitive: unknown = isObject(value) ? value.valueOf() : null;
    if (primitive != null && !isObject(primitive)) return sortValue(primitive);
  } catch {
    // Temporal values refuse `valueOf`. Their text is in ISO order.
  }
  return textOf(value);
}

function compareQuantities(a: number | bigint, b: number | bigint): number {
  return a < b ? -1 : +(a > b);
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
  const compareText = collator(locale);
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
 * The stable order of `count` values. Packed keys bring it close without comparing. Where they can
 * be wrong (text, BigInt), every pair of neighbours is then compared and what is misplaced is merged
 * back, so the result is the collator's own in every locale.
 */
function* orderOfValues(
  count: number,
  valueAt: (index: number) => unknown,
  descending: boolean,
  locale?: string,
): Work<Uint32Array> {
  const values = new Array<SortValue>(count);
  // The indices of the quantities, the texts and the blanks.
  const kinds = [0, 1, 2].map(() => new Uint32Array(count));
  const sizes = [0, 0, 0];
  let hasBigInt = false;
  let hasWideNumber = false;
  yield* inChunks(0, count, (start, end) => {
    for (let index = start; index < end; index++) {
      const value = sortValue(valueAt(index));
      const kind = typeof value !== 'string' ? 0 : value ? 1 : 2;
      if (kind < 2) values[index] = value;
      if (typeof value === 'bigint') hasBigInt = hasWideNumber = true;
      else if (typeof value === 'number') hasWideNumber ||= !fitsOneWord(value);
      kinds[kind][sizes[kind]++] = index;
    }
  });
  const [numbers, texts, blanks] = kinds.map((indices, kind) => indices.subarray(0, sizes[kind]));

  const sign = descending ? -1 : 1;
  const settle = <V>(
    indices: Uint32Array,
    keys: V[],
    compare: (a: V, b: V) => number,
  ): Work<void> =>
    mergeSort(indices, (a, b) => {
      const order = keys[a] === keys[b] ? 0 : compare(keys[a], keys[b]);
      return order ? order * sign < 0 : a < b;
    });

  if (numbers.length > 1) {
    const keys = values as number[];
    yield* radixSort(numbers, hasWideNumber ? floatKey(keys) : integerKey(keys), descending);
    if (hasBigInt) yield* settle(numbers, keys, compareQuantities);
  }
  if (texts.length > 1) {
    const keys = values as string[];
    if (texts.length >= MANY_TEXTS) {
      yield* radixSort(texts, textKey(keys, texts, collator(locale, 'base')), descending);
    }
    yield* settle(texts, keys, collator(locale));
  }

  const order = new Uint32Array(count);
  order.set(numbers, descending ? texts.length : 0);
  order.set(texts, descending ? 0 : numbers.length);
  order.set(blanks, count - blanks.length);
  return order;
}

/**
 * The indices of the items in sorted order. Equal items keep their order. Ascending, quantities
 * (numbers, BigInts, dates, booleans) come before text, which is in `Intl.Collator` order. Blanks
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
    const read = reader(by);
    const earlier = order;
    const valueAt = (at: number): unknown => read(items[earlier ? earlier[at] : at]);
    const next = yield* orderOfValues(count, valueAt, direction === 'desc', locale);
    if (earlier) {
      yield* inChunks(0, count, (start, end) => {
        for (let at = start; at < end; at++) next[at] = earlier[next[at]];
      });
    }
    order = next;
  }
  return order ?? new Uint32Array(count).map((_, index) => index);
}
