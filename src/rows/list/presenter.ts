import { sameOrdering, type Ordering } from '../../collection-view/order-stage.js';
import type { Shape } from '../../collection-view/shape.js';
import type { CollectionView } from '../../collection-view/view.js';
import { narrows, orderingOf, sameCriterion, type Criterion, type Query } from '../query.js';
import type { Reporter } from '../reporter.js';

interface PresenterHost {
  readonly problems: Reporter;
  readonly words: { readonly lang: string };
  requestUpdate(): void;
}

/** From this many items on, sorting and filtering run in slices. */
const SLICED_FROM = 300_000;

/** Gives a control's private view its sort, groups and filter, redoing only what changed. */
export class Presenter<T> {
  /** Whether the view still shows the result of the earlier query. */
  busy = false;
  private wanted?: { ordering: Ordering<T>; filter?: Criterion<T> };
  private shownFilter?: Criterion<T>;

  constructor(
    private readonly host: PresenterHost,
    private readonly view: CollectionView<T>,
  ) {}

  /** Returns whether the query is a new one. */
  present(query: Query<T>, itemCount: number): boolean {
    const ordering = orderingOf(this.host, query.sort, query.groupBy);
    const filter = query.filter ?? undefined;
    const last = this.wanted;
    if (last && sameCriterion(filter, last.filter) && sameOrdering(last.ordering, ordering)) {
      return false;
    }
    const wanted = (this.wanted = { ordering, filter });

    const filters = new Map(filter && [['', this.host.problems.guardTest(filter.test)]]);
    const shape: Shape<T> = { ...ordering, filters };
    const isNarrower = narrows(filter, this.shownFilter);
    const isPlain = !filter && !ordering.sort.length && !ordering.groupBy.length;
    this.busy = itemCount >= SLICED_FROM && !isPlain;
    if (!this.busy) {
      this.shownFilter = filter;
      this.view.reshape(shape, isNarrower);
      return true;
    }
    void this.view.reshapeInSlices(shape, isNarrower).finally(() => {
      if (this.wanted !== wanted) return;
      this.busy = false;
      this.shownFilter = filter;
      this.host.requestUpdate();
    });
    return true;
  }
}
