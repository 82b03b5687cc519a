import { reader, type Accessor } from '../../../collection-view/accessor.js';
import { isDate } from '../../../collection-view/iso-date.js';
import { memo } from '../../../rows/memo.js';
import { toGroupBy } from '../../../collection-view/shape.js';
import type { ComboContext } from '../../core/context.js';
import { dayOf } from '../../core/dates.js';
import type { Order } from '../../core/points.js';
import type { Item } from '../../core/props.js';

/** A header shows the day of a date, so the times of one day must share a group. */
export class DayGroups {
  private readonly readers = memo<Accessor<Item>[]>();

  constructor(private readonly box: ComboContext) {}

  /** The sort and groups for these items. With `renderGroup`, dates stay as they are. */
  orderOf(items: readonly Item[]): Order {
    const { problems, props } = this.box;
    const { sort, groupBy, renderGroup } = props;
    const given = { sort, groupBy };
    if (!groupBy || renderGroup || !isUsable([groupBy].flat())) return given;
    const levels = toGroupBy<Item>(groupBy);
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

function dayReader(by: Accessor<Item>): Accessor<Item> {
  const read = reader(by);
  return (item) => {
    const value = read(item);
    return isDate(value) ? new Date(dayOf(value)) : value;
  };
}
