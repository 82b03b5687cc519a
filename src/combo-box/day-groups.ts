import { reader, type Accessor } from '../collection-view/accessor.js';
import { isDate } from '../collection-view/iso-date.js';
import { memo } from '../collection-view/memo.js';
import { toGroupBy, type GroupBy } from '../collection-view/shape.js';
import type { SortDescriptor } from '../collection-view/sort/sort.js';
import type { XComboBox } from './combo-box.js';
import { dayOf } from './dates.js';

interface Order<T> {
  sort: readonly SortDescriptor<T>[];
  groupBy: GroupBy<T>;
}

/** A header shows the day of a date, so the times of one day must share a group. */
export class DayGroups<T> {
  private readonly readers = memo<Accessor<T>[]>();

  constructor(private readonly host: XComboBox<T>) {}

  /** The host's sort and groups for these items. With `renderGroup`, dates stay as they are. */
  orderOf(items: readonly T[]): Order<T> {
    const { sort, groupBy, renderGroup, problems } = this.host;
    const given = { sort, groupBy };
    if (!groupBy || renderGroup || !isUsable([groupBy].flat())) return given;
    const levels = toGroupBy<T>(groupBy);
    const holdsDates = levels.map((by) => {
      const read = problems.guard(reader(by), undefined);
      const first = items.find((item) => read(item) != null);
      return first !== undefined && isDate(read(first));
    });
    if (!holdsDates.includes(true)) return given;
    return {
      groupBy: this.readers([...levels, ...holdsDates], () =>
        levels.map((by, level) => (holdsDates[level] ? dayReader(by) : by)),
      ),
      sort: Array.isArray(sort)
        ? given.sort.map((entry) => ({ ...entry, groupLevel: levels.indexOf(entry?.by) }))
        : sort,
    };
  }
}

/** Misuse is left for the view to report. */
function isUsable(levels: unknown[]): boolean {
  return levels.every((by) => typeof by === 'string' || typeof by === 'function');
}

function dayReader<T>(by: Accessor<T>): Accessor<T> {
  const read = reader(by);
  return (item) => {
    const value = read(item);
    return isDate(value) ? new Date(dayOf(value)) : value;
  };
}
