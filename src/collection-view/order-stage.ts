import { sameList } from './same-list.js';
import type { Accessor } from './accessor.js';
import { Grouping } from './grouping.js';
import { comparer, sortOrder, type SortDescriptor } from './sort/sort.js';
import { Projection, type Delta, type StageEdit, type Stage } from './stage.js';
import type { Work } from './work.js';

export interface Ordering<T> {
  sort: readonly SortDescriptor<T>[];
  groupBy: readonly Accessor<T>[];
  locale: string | undefined;
}

export function sameOrdering<T>(a: Ordering<T>, b: Ordering<T>): boolean {
  return (
    a.locale === b.locale &&
    sameList(a.groupBy, b.groupBy, Object.is) &&
    sameList(
      a.sort,
      b.sort,
      (x, y) => x.by === y.by && x.direction === y.direction && x.groupLevel === y.groupLevel,
    )
  );
}

/** Holds every upstream item: group by group, sorted within each, ties in upstream order. */
export class OrderStage<T> extends Projection<T> {
  private grouping?: Grouping<T>;
  private compare?: (a: T, b: T) => number;

  constructor(
    upstream: Stage<T>,
    private readonly ordering: Ordering<T>,
  ) {
    super(upstream);
  }

  protected *compute(): Work<Uint32Array> {
    const { sort, groupBy, locale } = this.ordering;
    const items = this.upstream.list();
    if (!groupBy.length) return yield* sortOrder(items, sort, locale);
    const sorted = sort.length ? yield* sortOrder(items, sort, locale) : undefined;
    this.grouping = new Grouping(groupBy, sort, locale);
    return yield* this.grouping.arrange(items, sorted);
  }

  protected override followEdit(edit: StageEdit<T>): Delta<T> {
    return this.grouping?.follow(edit) === false ? this.invalidate() : super.followEdit(edit);
  }

  protected placeFor(item: T, upstreamIndex: number): number {
    const compare = (this.compare ??= comparer(this.ordering.sort, this.ordering.locale));
    return this.search((otherIndex) => {
      const other = this.upstream.at(otherIndex) as T;
      const order = (this.grouping?.compare(other, item) ?? 0) || compare(other, item);
      return (order || otherIndex - upstreamIndex) > 0;
    });
  }
}
