import { sameList } from '../../collection-view/memo.js';
import { sameOrdering, type Ordering } from '../../collection-view/order-stage.js';
import type { Predicate } from '../../collection-view/predicate.js';
import type { GroupBy, Shape } from '../../collection-view/shape.js';
import type { SortDescriptor } from '../../collection-view/sort/sort.js';
import type { CollectionView } from '../../collection-view/view.js';
import type { ListElement } from './list-element.js';
import { orderingOf } from './ordering.js';

export interface Criterion<T> {
  test: Predicate<T>;
  /** Everything but `query` that decides the result. While it and `query` stay, nothing is redone. */
  basis: readonly unknown[];
  /** Text that matches fewer items as it grows, so that only the last result is searched. */
  query?: string;
}

export interface Presentation<T> {
  sort?: readonly SortDescriptor<T>[] | null;
  groupBy?: GroupBy<T>;
  filter?: Criterion<T> | null;
}

/** From this many items on, sorting and filtering run in slices. */
const SLICED_FROM = 300_000;

/** Gives a control's private view its sort, groups and filter, redoing only what changed. */
export class Presenter<T> {
  /** Whether the view still shows the earlier presentation. */
  busy = false;
  private wanted?: { ordering: Ordering<T>; filter?: Criterion<T> };
  private shownFilter?: Criterion<T>;

  constructor(
    private readonly host: ListElement<T>,
    private readonly view: CollectionView<T>,
  ) {}

  /** Returns whether the presentation is a new one. */
  present(presentation: Presentation<T>, itemCount: number): boolean {
    const ordering = orderingOf(this.host, presentation.sort, presentation.groupBy);
    const filter = presentation.filter ?? undefined;
    const last = this.wanted;
    const sameFilter =
      filter && last?.filter
        ? sameList(filter.basis, last.filter.basis) && filter.query === last.filter.query
        : filter === last?.filter;
    if (last && sameFilter && sameOrdering(last.ordering, ordering)) return false;
    const wanted = (this.wanted = { ordering, filter });

    const filters = new Map(filter && [['', this.host.problems.guardTest(filter.test)]]);
    const shape: Shape<T> = { ...ordering, filters };
    const narrows = this.narrows(filter);
    const isPlain = !filter && !ordering.sort.length && !ordering.groupBy.length;
    this.busy = itemCount >= SLICED_FROM && !isPlain;
    if (!this.busy) {
      this.shownFilter = filter;
      this.view.reshape(shape, narrows);
      return true;
    }
    void this.view.reshapeInSlices(shape, narrows).finally(() => {
      if (this.wanted !== wanted) return;
      this.busy = false;
      this.shownFilter = filter;
      this.host.requestUpdate();
    });
    return true;
  }

  private narrows(filter?: Criterion<T>): boolean {
    const shown = this.shownFilter;
    if (!filter || !shown || !sameList(filter.basis, shown.basis)) return false;
    return (filter.query ?? '').toLowerCase().startsWith((shown.query ?? '').toLowerCase());
  }
}
