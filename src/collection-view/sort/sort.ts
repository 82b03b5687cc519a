import { reader, type Accessor } from '../accessor.js';
import type { Work } from '../work.js';

export interface SortDescriptor<T> {
  by: Accessor<T>;
  /** Ascending unless given. Blanks come last either way. */
  direction?: 'asc' | 'desc';
}

/** Compares two items by the descriptors. It always agrees with `sortOrder`. */
export function comparer<T>(
  sort: readonly SortDescriptor<T>[],
  locale?: string,
): (a: T, b: T) => number {
  const collator = new Intl.Collator(locale);
  const keys = sort.map(({ by, direction }) => ({
    read: reader(by),
    sign: direction === 'desc' ? -1 : 1,
  }));
  return (a, b) => {
    for (const { read, sign } of keys) {
      const [x, y] = [read(a) ?? '', read(b) ?? ''];
      if (x === y) continue;
      if (x === '' || y === '') return x === '' ? 1 : -1;
      const order =
        typeof x === 'string' && typeof y === 'string' ? collator.compare(x, y) : +x - +y;
      if (order) return order * sign;
    }
    return 0;
  };
}

/** The indices of the items in sorted order. Equal items keep their order. */
export function* sortOrder<T>(
  items: readonly T[],
  sort: readonly SortDescriptor<T>[],
  locale?: string,
): Work<Uint32Array> {
  const compare = comparer(sort, locale);
  yield;
  return Uint32Array.from(items.keys()).sort((a, b) => compare(items[a], items[b]) || a - b);
}
