import type { Key } from '../../collection-view/keys.js';
import { memo } from '../../collection-view/memo.js';
import { ViewRows } from '../../rows/list/view-rows.js';
import type { Criterion } from '../../element/list/presenter.js';
import type { XComboBox } from '../combo-box.js';
import type { Source } from './source.js';

/** A flat or grouped list of items. */
export class ListSource<T> implements Source<T> {
  readonly version = 0;
  readonly rows: ViewRows<T>;
  private readonly found = memo<readonly T[]>();

  constructor(private readonly host: XComboBox<T>) {
    this.rows = new ViewRows(host.data.view);
  }

  get pending(): boolean {
    return this.host.data.busy || this.host.data.loading;
  }

  get complete(): boolean {
    return !this.host.data.loading;
  }

  get matchCount(): number {
    return this.rows.view.count;
  }

  find(key: Key): T | undefined {
    return this.host.data.all.get(key);
  }

  present(filter?: Criterion<T>): void {
    const { data, options, usedMarkup } = this.host;
    const { sort, groupBy } = options.dayGroups.orderOf(data.all.peek());
    data.present({ sort, filter, groupBy: groupBy ?? (usedMarkup?.grouped ? 'group' : null) });
  }

  matches(): readonly T[] {
    const { view } = this.rows;
    return this.found([view.version], () => view.peek().slice());
  }
}
