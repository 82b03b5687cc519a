import type { Ordering } from '../../collection-view/order-stage.js';
import { toGroupBy, toSort, type GroupBy } from '../../collection-view/shape.js';
import type { SortDescriptor } from '../../collection-view/sort/sort.js';
import { misuse } from '../events.js';
import type { ListElement } from './list-element.js';

/** A control's sort and groups in its language. Misuse is reported, and no accessor throws. */
export function orderingOf<T>(
  host: ListElement<T>,
  sort: readonly SortDescriptor<T>[] | null | undefined,
  groupBy?: GroupBy<T>,
): Ordering<T> {
  const { problems, words } = host;
  const checked = <V>(property: string, convert: () => V[]): V[] => {
    try {
      return convert();
    } catch (error) {
      problems.reportOnce(misuse(host, property, (error as Error).message));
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
