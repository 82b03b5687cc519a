import type { Accessor } from '../../collection-view/accessor.js';
import type { Key } from '../../collection-view/keys.js';
import type { Group } from '../../collection-view/group.js';
import type { Everything } from '../../rows/selection.js';
import { ViewRows } from '../../rows/list/view-rows.js';
import { sortKeyOf, sortOf } from '../columns/sorting.js';
import type { XDataGrid } from '../data-grid.js';
import { everythingIn, SAMPLE_SIZE, type RowSource } from './source.js';

/** `groupBy` as a list. */
export function groupByOf<T>({ groupBy }: XDataGrid<T>): readonly Accessor<T>[] {
  return groupBy ? [groupBy].flat() : [];
}

function idsOf<T>(groups: readonly Group<T>[]): string[] {
  return groups.flatMap((group) => [group.id, ...idsOf(group.groups)]);
}

/** Items held in the browser, flat or grouped. */
export class ListSource<T> implements RowSource<T> {
  readonly rows: ViewRows<T>;

  constructor(private readonly host: XDataGrid<T>) {
    this.rows = new ViewRows(host.data.view);
  }

  get busy(): boolean {
    return this.host.data.busy || this.host.data.loading;
  }

  get nested(): boolean {
    return this.rows.view.groupBy.length > 0;
  }

  present(): void {
    const { host } = this;
    const { columnSet, data, filters } = host;
    const names = groupByOf(host).map((by) => columnSet.find(by) ?? by);
    const groupBy = groupByOf(host).map((by) => columnSet.find(by)?.groupKey ?? by);
    const sort = sortOf(host).map((entry) => ({
      ...entry,
      by: sortKeyOf(host, entry.by),
      groupLevel: names.indexOf(columnSet.find(entry.by) ?? entry.by),
    }));
    data.present({
      sort: sort.length ? sort : host.sort,
      groupBy,
      filter: host.editing.activeRow.widen(filters.criterion),
    });
  }

  get(key: Key): T | undefined {
    return this.host.data.all.get(key);
  }

  sample(): readonly T[] {
    const { all } = this.host.data;
    return Array.from({ length: Math.min(all.count, SAMPLE_SIZE) }, (_, at) => all.at(at) as T);
  }

  list(all = false): readonly T[] {
    return this.host.data[all ? 'all' : 'view'].items;
  }

  everything(): Everything {
    const { host } = this;
    const items = this.list();
    const enabled = host.itemDisabled ? items.filter((item) => !host.isItemDisabled(item)) : items;
    return everythingIn(enabled, host.data.all.keyOf);
  }

  setExpanded(index: number, expanded: boolean): void {
    const row = this.rows.at(index);
    if (row.kind === 'group') this.rows.setExpanded(row.group, expanded);
  }

  setAllExpanded(expanded: boolean): void {
    this.rows.collapsedIds = expanded ? [] : idsOf(this.rows.view.groups);
  }

  reveal(key: Key): void {
    this.rows.reveal(key);
  }
}
