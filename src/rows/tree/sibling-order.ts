import { comparer, sortOrder, type SortDescriptor } from '../../collection-view/sort/sort.js';
import type { Work } from '../../collection-view/work.js';

/** Indices into a branch's items, in the order they are shown. */
export type Order = readonly number[] | Uint32Array;

/** Below this many siblings, comparing beats preparing sort keys. */
const FEW = 200;

/** Sorts lists of siblings, each only once. */
export class SiblingSorter<T> {
  private readonly orders = new WeakMap<object, Order>();
  private compare?: (a: T, b: T) => number;

  constructor(
    private readonly sort: readonly SortDescriptor<T>[],
    private readonly locale?: string,
  ) {}

  /** The order of the `kept` items, or of all. */
  *orderOf(items: readonly T[], kept?: readonly number[]): Work<Order> {
    let order = this.orders.get(kept ?? items);
    if (order) return order;
    if ((kept ?? items).length < FEW) {
      const compare = (this.compare ??= comparer(this.sort, this.locale));
      order = [...(kept ?? items.keys())].sort((a, b) => compare(items[a], items[b]));
    } else {
      const chosen = kept?.map((index) => items[index]) ?? items;
      const sorted = yield* sortOrder(chosen, this.sort, this.locale);
      order = kept ? sorted.map((place) => kept[place]) : sorted;
    }
    this.orders.set(kept ?? items, order);
    return order;
  }
}
