import type { Group } from '../../collection-view/group.js';
import type { Key } from '../../collection-view/keys.js';
import { memo } from '../memo.js';
import type { SourceHost } from '../host.js';
import type { Query } from '../query.js';
import type { Row } from '../rows.js';
import type { Everything } from '../selection.js';
import { everythingIn, SAMPLE_SIZE, type Expansion, type RowSource } from '../source.js';
import { ViewRows } from './view-rows.js';

function idsOf<T>(groups: readonly Group<T>[]): string[] {
  return groups.flatMap((group) => [group.id, ...idsOf(group.groups)]);
}

/** Items held in the browser, flat or grouped. */
export class ListSource<T> implements RowSource<T> {
  readonly version = 0;
  readonly rows: ViewRows<T>;
  readonly groups: ViewRows<T>;
  readonly expansion: Expansion<T> = {
    setExpanded: (row, expanded) => {
      if (row.kind === 'group') this.rows.setExpanded(row.group, expanded);
    },
    setAllExpanded: (expanded) => {
      this.rows.collapsedIds = expanded ? [] : idsOf(this.rows.view.groups);
    },
    reveal: (key) => this.rows.reveal(key),
  };
  private readonly found = memo<readonly T[]>();

  constructor(private readonly host: SourceHost<T>) {
    this.rows = this.groups = new ViewRows(host.data.view);
  }

  get busy(): boolean {
    return this.host.data.busy || this.host.data.loading;
  }

  get outdated(): boolean {
    return this.busy;
  }

  get complete(): boolean {
    return !this.host.data.loading;
  }

  get nested(): boolean {
    return this.rows.view.groupBy.length > 0;
  }

  get matchCount(): number {
    return this.rows.view.count;
  }

  setQuery(query: Query<T>): void {
    this.host.data.present(query);
  }

  get(key: Key): T | undefined {
    return this.host.data.all.get(key);
  }

  sample(): readonly T[] {
    const { all } = this.host.data;
    return Array.from({ length: Math.min(all.count, SAMPLE_SIZE) }, (_, at) => all.at(at) as T);
  }

  lists(): (readonly T[])[] {
    return [this.host.data.all.peek()];
  }

  list(all = false): readonly T[] {
    return this.host.data[all ? 'all' : 'view'].items;
  }

  matches(): readonly T[] {
    const { view } = this.rows;
    return this.found([view.version], () => view.peek().slice());
  }

  leaves(below?: Row<T>): readonly T[] {
    return below?.kind === 'group' ? below.group.items : this.host.data.view.peek();
  }

  everything(): Everything {
    const { host } = this;
    const items = this.list();
    const enabled = host.props.itemDisabled
      ? items.filter((item) => !host.isItemDisabled(item))
      : items;
    return everythingIn(enabled, host.data.all.keyOf);
  }
}
