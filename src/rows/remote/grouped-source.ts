import { reader } from '../../collection-view/accessor.js';
import { memo } from '../memo.js';
import { toGroupBy, type GroupBy } from '../../collection-view/shape.js';
import { CollectionView } from '../../collection-view/view.js';
import type { SourceHost } from '../host.js';
import { NO_ROWS, type RowModel } from '../rows.js';
import { GroupedPages } from './grouped-pages.js';
import { RemoteSource, type RemoteSourceOptions } from './remote-source.js';

export interface GroupedSourceOptions<T> extends RemoteSourceOptions<T> {
  /** How to group the loaded items. It is asked again when they or `groupBasis` change. */
  groupBy(items: readonly T[]): GroupBy<T>;
  groupBasis(): unknown;
}

/** How many rows before the end of a grouped list its next page is asked for. */
const LOOK_AHEAD = 20;

/** Keeps a range short of the next page, although `RemoteRows` loads a quarter page beyond it. */
const CLEAR_OF_NEXT_PAGE = 30;

/** Pages from `dataSource`, under group headers if wanted. It has no rows until the first reply. */
export class GroupedRemoteSource<T> extends RemoteSource<T> {
  private readonly groupedMemo = memo<GroupedPages<T> | undefined>();

  constructor(
    host: SourceHost<T>,
    private readonly grouping: GroupedSourceOptions<T>,
  ) {
    super(host, grouping);
  }

  override get rows(): RowModel<T> {
    return this.matches().length || this.pages.total ? (this.grouped ?? this.pages) : NO_ROWS;
  }

  override show(first: number, last: number): void {
    const { grouped, pages } = this;
    if (!grouped) return pages.show(first, last);
    const { count } = grouped.view;
    // All loaded rows count as shown, so that a refresh replaces them in place.
    pages.show(0, last + LOOK_AHEAD < grouped.count ? count - CLEAR_OF_NEXT_PAGE : count);
  }

  private get grouped(): GroupedPages<T> | undefined {
    const { pages, grouping } = this;
    const { problems, data } = this.host;
    return this.groupedMemo([this.version, grouping.groupBasis()], () => {
      const items = this.matches();
      const levels = problems.guard(toGroupBy<T>, [])(grouping.groupBy(items));
      if (!levels.length) return undefined;
      const gap = items.findIndex((_, index) => pages.at(index).kind !== 'item');
      const unbroken = gap < 0 ? items : items.slice(0, gap);
      const view = new CollectionView(unbroken, { key: data.all.keyOf });
      view.groupBy = levels.map((by) => problems.guard(reader(by), undefined));
      return new GroupedPages(pages, view);
    });
  }
}
