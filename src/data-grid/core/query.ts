import { isItemChange } from '../../collection-view/changes.js';
import { runAll } from '../../element/features/phases.js';
import type { Query } from '../../rows/query.js';
import type { RowSource } from '../../rows/source.js';
import type { GridBase, Item } from './base.js';
import type { ColumnSet } from './columns/column-set.js';
import {
  beforeQuery,
  dataColumns,
  declaredColumns,
  filterOf,
  firstOf,
  holdsRow,
} from './points.js';
import type { Sorting } from './sorting.js';
import type { Sources } from './sources.js';

/** While the data has fewer items, as when a feed starts, new ones may change a column's type. */
const ENOUGH = 20;

/** Keeps the columns in step with the data, and gives the source its sort, groups and filter. */
export class RowQuery {
  private source?: RowSource<Item>;
  /** How many items of the present data the columns were judged by. */
  private sampled = 0;
  /** How many branches of a tree had been loaded when the columns were last judged. */
  private branchesSeen = 0;

  constructor(
    private readonly grid: GridBase,
    private readonly sources: Sources,
    private readonly columns: ColumnSet,
    private readonly sorting: Sorting,
  ) {
    grid.dom.addController({ hostDisconnected: () => this.source?.stop?.() });
    grid.data.listeners.add((changes) => {
      if (changes[0]?.type === 'reset') this.sampled = 0;
      else if (grid.data.changedOutside) {
        columns.learnFrom(() => [changes.filter(isItemChange).map(({ item }) => item)]);
      }
    });
  }

  syncColumns(): void {
    const { grid, columns } = this;
    const source = this.sources.current;
    grid.data.sync();
    if (source !== this.source) {
      this.source?.stop?.();
      this.source = source;
      this.sampled = 0;
    }
    const sample = this.sampled < ENOUGH ? source.sample() : [];
    const isLarger = sample.length > this.sampled;
    if (isLarger) this.sampled = sample.length;
    const given =
      grid.props.columns ?? firstOf(grid, declaredColumns) ?? firstOf(grid, dataColumns);
    columns.sync(given, isLarger ? sample : undefined);
    const branches = source.nodes?.data.loader.loaded.size ?? 0;
    if (isLarger || source.paging || branches !== this.branchesSeen) {
      columns.learnFrom(() => source.lists());
    }
    this.branchesSeen = branches;
  }

  syncRows(): void {
    const source = this.sources.current;
    if (this.sampled || source.paging) runAll(this.grid, beforeQuery);
    filterOf(this.grid)?.sync();
    source.setQuery(this.build());
    source.update?.();
  }

  private build(): Query<Item> {
    const { grid, columns, sorting } = this;
    const { sort, groupBy } = sorting;
    const { filter: text } = grid.props;
    const filter = filterOf(grid);
    const grouped = groupBy.map((by) => columns.find(by) ?? by);
    const byKeys = sort.map((entry) => ({
      ...entry,
      by: sorting.keyOf(entry.by),
      groupLevel: grouped.indexOf(columns.find(entry.by) ?? entry.by),
    }));
    return {
      // A sort that is misused goes on as it is, for the source to report.
      sort: sort.length ? byKeys : grid.props.sort,
      groupBy: groupBy.map((by) => columns.find(by)?.groupKey ?? by),
      filter: grid.read(holdsRow).reduce((last, holder) => holder.widen(last), filter?.criterion),
      request: {
        sort,
        filter: typeof text === 'string' ? text.trim() : '',
        columnFilters: filter?.active ?? {},
      },
    };
  }
}
