import { isObject, reader, textOf, type Accessor } from '../accessor.js';
import type { Work } from '../work.js';
import { inChunks } from './chunks.js';
import { mergeSort } from './merge.js';
import { numberKey, textKey } from './packed-keys.js';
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

function collator(locale?: string, sensitivity?: 'base'): CompareText {
  const name = `${locale} ${sensitivity}`;
  if (!collators.has(name)) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- `compare` is bound by definition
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

/** The order of two values that are not blank: quantities come before text. */
function compareValues(a: SortValue, b: SortValue, compareText: CompareText): number {
  if (typeof a === 'string') return typeof b === 'string' ? compareText(a, b) : 1;
  return typeof b === 'string' || a < b ? -1 : +(a > b);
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
  yield* inChunks(0, count, (start, end) => {
    for (let index = start; index < end; index++) {
      const value = sortValue(valueAt(index));
      const kind = typeof value !== 'string' ? 0 : value ? 1 : 2;
      if (kind < 2) values[index] = value;
      if (typeof value === 'bigint') hasBigInt = true;
      kinds[kind][sizes[kind]++] = index;
    }
  });
  const [numbers, texts, blanks] = kinds.map((indices, kind) => indices.subarray(0, sizes[kind]));

  const compareText = collator(locale);
  const sign = descending ? -1 : 1;
  const precedes = (a: number, b: number): boolean =>
    ((values[a] === values[b] ? 0 : compareValues(values[a], values[b], compareText) * sign) ||
      a - b) < 0;

  if (numbers.length) yield* radixSort(numbers, numberKey(values as number[]), descending);
  if (hasBigInt) yield* mergeSort(numbers, precedes);
  if (texts.length >= MANY_TEXTS) {
    const key = yield* textKey(values as string[], texts, collator(locale, 'base'));
    yield* radixSort(texts, key, descending);
  }
  yield* mergeSort(texts, precedes);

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
