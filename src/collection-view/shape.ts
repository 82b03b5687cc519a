import { isObject, reader, type Accessor } from './accessor.js';
import { FilterStage } from './filter-stage.js';
import type { Guard } from './guard.js';
import { OrderStage, sameOrdering, type Ordering } from './order-stage.js';
import { allOf, guardTest, type Predicate } from './predicate.js';
import type { SortDescriptor } from './sort/sort.js';
import type { Delta, Stage } from './stage.js';
import type { Work } from './work.js';

/** How a view presents its source. */
export interface Shape<T> extends Ordering<T> {
  filters: ReadonlyMap<string, Predicate<T>>;
}

export type GroupBy<T> = Accessor<T> | readonly Accessor<T>[] | null | undefined;

export const PLAIN: Shape<never> = { sort: [], groupBy: [], locale: undefined, filters: new Map() };

/** A checked copy of a caller's sort. */
export function toSort<T>(
  sort: readonly SortDescriptor<T>[] | null | undefined,
): SortDescriptor<T>[] {
  const isValid = (entry: unknown): boolean =>
    isObject(entry) &&
    ['string', 'function'].includes(typeof entry.by) &&
    [undefined, 'asc', 'desc'].includes(entry.direction as string);
  const list: unknown = sort ?? [];
  if (!Array.isArray(list) || !list.every(isValid)) {
    throw new TypeError(`Give the sort as a list such as [{ by: 'name', direction: 'asc' }].`);
  }
  return (sort ?? []).map((descriptor) => ({ ...descriptor }));
}

/** A checked list of a caller's group accessors. */
export function toGroupBy<T>(groupBy: GroupBy<T>): Accessor<T>[] {
  const list = groupBy ? ([] as Accessor<T>[]).concat(groupBy) : [];
  for (const by of list) reader(by);
  return list;
}

/** The stages that give a source one shape. A new shape shares the stages it can. */
export class Pipeline<T> {
  readonly output: Stage<T>;
  private readonly ordered?: OrderStage<T>;
  private readonly filtered?: FilterStage<T>;

  /** `narrows` promises that whatever passes the new filters passed those of `previous`. */
  constructor(
    readonly input: Stage<T>,
    readonly shape: Shape<T>,
    { guard, fail }: { guard: Guard; fail: (error: unknown) => void },
    previous?: Pipeline<T>,
    narrows = false,
  ) {
    if (shape.sort.length || shape.groupBy.length) {
      const same = previous && sameOrdering(previous.shape, shape);
      const sort = shape.sort.map((entry) => ({ ...entry, by: guard(entry.by) }));
      const ordering = { sort, groupBy: shape.groupBy.map(guard), locale: shape.locale };
      this.ordered = same ? previous.ordered : new OrderStage(input, ordering);
    }
    const upstream = this.ordered ?? input;
    if (shape.filters.size) {
      const wider = narrows ? previous?.filtered : undefined;
      const test = guardTest(allOf([...shape.filters.values()]), fail);
      this.filtered = new FilterStage(upstream, test, wider);
    }
    this.output = this.filtered ?? upstream;
  }

  *build(): Work<true> {
    if (this.ordered) yield* this.ordered.build();
    if (this.filtered) yield* this.filtered.build();
    return true;
  }

  /** With `rebuild`, the stages start afresh instead of placing the edit. */
  follow(delta: Delta<T>, rebuild: boolean): Delta<T> {
    for (const stage of [this.ordered, this.filtered]) {
      if (stage) delta = stage.follow(rebuild ? 'reset' : delta);
    }
    return delta;
  }
}
