import { sameList } from '../collection-view/same-list.js';
import type { Ordering } from '../collection-view/order-stage.js';
import type { Predicate } from '../collection-view/predicate.js';
import { toGroupBy, toSort, type GroupBy } from '../collection-view/shape.js';
import type { SortDescriptor } from '../collection-view/sort/sort.js';
import type { DataQuery } from './remote/data-source.js';
import type { Reporter } from './reporter.js';

export interface Criterion<T> {
  test: Predicate<T>;
  /** Everything but `query` that decides the result. While it and `query` stay, nothing is redone. */
  basis: readonly unknown[];
  /** Text that matches fewer items as it grows, so that only the last result is searched. */
  query?: string;
}

/** Which rows a control wants, and in what order. A source ignores the parts that it cannot use. */
export interface Query<T> {
  sort?: readonly SortDescriptor<T>[] | null;
  groupBy?: GroupBy<T>;
  filter?: Criterion<T> | null;
  /** The same query as a server is sent it. */
  request?: Partial<DataQuery<T>>;
}

export function sameCriterion<T>(a?: Criterion<T>, b?: Criterion<T>): boolean {
  return a && b ? sameList(a.basis, b.basis) && a.query === b.query : a === b;
}

/** Whether `next` passes no item that `last` failed. */
export function narrows<T>(next?: Criterion<T>, last?: Criterion<T>): boolean {
  if (!next || !last || !sameList(next.basis, last.basis)) return false;
  return (next.query ?? '').toLowerCase().startsWith((last.query ?? '').toLowerCase());
}

/** A control's sort and groups in its language. Misuse is reported, and no accessor throws. */
export function orderingOf<T>(
  { problems, words }: { problems: Reporter; words: { lang: string } },
  sort: Query<T>['sort'],
  groupBy?: GroupBy<T>,
): Ordering<T> {
  const checked = <V>(property: string, convert: () => V[]): V[] => {
    try {
      return convert();
    } catch (error) {
      problems.reportOnce(problems.misuse(property, (error as Error).message));
      return [];
    }
  };
  return {
    locale: words.lang,
    sort: checked('sort', () => toSort(sort)).map((entry) => ({
      ...entry,
      by: problems.guardReader(entry.by),
    })),
    groupBy: checked('groupBy', () => toGroupBy(groupBy)).map((by) => problems.guardReader(by)),
  };
}
