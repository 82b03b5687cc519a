import type { Key } from '../../collection-view/keys.js';
import type { Group } from '../../collection-view/group.js';
import type { Row, RowModel } from '../rows.js';
import { firstWhere } from '../../collection-view/search.js';
import type { CollectionView } from '../../collection-view/view.js';

interface Header<T> {
  group: Group<T>;
  row: number;
  parentRow: number;
}

interface Outline<T> {
  groups: readonly Group<T>[];
  headers: Header<T>[];
  count: number;
}

/** Sets the keys of group rows apart from the keys of items. */
const GROUP_KEY = '\0group';

/** The rows of a flat or grouped view: each group's header, then its content unless collapsed. */
export class ViewRows<T> implements RowModel<T> {
  private collapsed = new Set<string>();
  private cached?: Outline<T>;

  constructor(readonly view: CollectionView<T>) {}

  /** The ids of the collapsed groups. */
  get collapsedIds(): string[] {
    return [...this.collapsed];
  }

  set collapsedIds(ids: Iterable<string>) {
    this.collapsed = new Set(ids);
    this.cached = undefined;
  }

  setExpanded(group: Group<T>, expanded: boolean): void {
    this.collapsed[expanded ? 'delete' : 'add'](group.id);
    this.cached = undefined;
  }

  /** Opens the groups around an item. */
  reveal(key: Key): void {
    const index = this.collapsed.size ? this.view.indexOf(key) : -1;
    for (let { groups } = this.view; index >= 0 && groups.length;) {
      const group = groups[firstWhere(0, groups.length, (at) => groups[at].start > index) - 1];
      this.setExpanded(group, true);
      groups = group.groups;
    }
  }

  get count(): number {
    return this.outline?.count ?? this.view.count;
  }

  at(index: number): Row<T> {
    const header = this.headerAt(index);
    if (header?.row === index) {
      const { group } = header;
      const expanded = !this.collapsed.has(group.id);
      return { kind: 'group', key: GROUP_KEY + group.id, level: group.level, group, expanded };
    }
    const itemIndex = header ? header.group.start + index - header.row - 1 : index;
    const item = this.view.at(itemIndex) as T;
    const level = header ? header.group.level + 1 : 0;
    return { kind: 'item', key: this.view.keyOf(item), level, item, itemIndex };
  }

  indexOf(key: Key): number {
    const headers = this.outline?.headers;
    if (!headers) return this.view.indexOf(key);
    if (typeof key === 'string' && key.startsWith(GROUP_KEY)) {
      const id = key.slice(GROUP_KEY.length);
      return headers.find(({ group }) => group.id === id)?.row ?? -1;
    }
    const index = this.view.indexOf(key);
    if (index < 0) return -1;
    const next = firstWhere(0, headers.length, (at) => headers[at].group.start > index);
    const { group, row } = headers[next - 1];
    return this.collapsed.has(group.id) ? -1 : row + 1 + index - group.start;
  }

  parentOf(index: number): number {
    const header = this.headerAt(index);
    if (!header) return -1;
    return header.row === index ? header.parentRow : header.row;
  }

  /** The last header at or before a row. */
  private headerAt(index: number): Header<T> | undefined {
    const headers = this.outline?.headers;
    return headers?.[firstWhere(0, headers.length, (at) => headers[at].row > index) - 1];
  }

  private get outline(): Outline<T> | undefined {
    const { groups } = this.view;
    if (!groups.length) return undefined;
    if (this.cached?.groups === groups) return this.cached;
    const outline: Outline<T> = { groups, headers: [], count: 0 };
    const list = (siblings: readonly Group<T>[], parentRow: number): void => {
      for (const group of siblings) {
        const row = outline.count++;
        outline.headers.push({ group, row, parentRow });
        if (this.collapsed.has(group.id)) continue;
        if (group.groups.length) list(group.groups, row);
        else outline.count += group.count;
      }
    };
    list(groups, -1);
    return (this.cached = outline);
  }
}
