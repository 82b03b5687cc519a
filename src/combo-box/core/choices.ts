import { labelReader, reader } from '../../collection-view/accessor.js';
import type { Key } from '../../collection-view/keys.js';
import { memo } from '../../rows/memo.js';
import { ListSource } from '../../rows/list/list-source.js';
import type { Criterion } from '../../rows/query.js';
import type { RowSource } from '../../rows/source.js';
import type { ComboBoxOption, Markup } from './markup.js';
import {
  blocksPick,
  disablesItem,
  grouping,
  rowSource,
  tableLayout,
  type SourceProvider,
  type TableLayout,
} from './points.js';
import type { BaseContext, Item } from './props.js';

/** The items to choose from: where they come from, how they read, and which can be picked. */
export class Choices {
  private readonly sources = memo<RowSource<Item>>();
  private readonly nested = memo<Map<Key, Item>>();
  /** The source whose rows are in the open list. */
  private shown?: RowSource<Item>;

  constructor(private readonly box: BaseContext & { markup: Markup }) {}

  get source(): RowSource<Item> {
    const { provider } = this;
    return this.sources([provider], (last) => {
      last?.stop?.();
      return provider?.create() ?? new ListSource(this.box);
    });
  }

  /** The source, in step with the properties although no update may have run. */
  get syncedSource(): RowSource<Item> {
    const { source } = this;
    this.provider?.sync?.();
    return source;
  }

  /** Set while the list is a table. */
  get table(): TableLayout | undefined {
    return this.box.read(tableLayout).find(({ columnCount }) => columnCount);
  }

  /** Applies the sort, the groups and the search. Call it on each update while the list is open. */
  show(filter?: Criterion<Item>): void {
    const { box, source } = this;
    const { sort } = box.props;
    // What another function gave while the list was last open must not be picked.
    if (source !== this.shown) source.dropStale?.();
    this.shown = source;
    const order = source.groups && box.read(grouping).at(0)?.orderOf(box.data.all.peek());
    const request = { filter: filter?.query ?? '', sort: sort ?? [] };
    source.setQuery({ sort, ...order, filter, request });
    source.update?.();
  }

  /** Ends all loading, once the list has closed. */
  hide(): void {
    this.shown = undefined;
    this.source.stop?.();
  }

  /** The loaded item with this key, whatever the search. */
  find(key: Key): Item | undefined {
    const item = this.source.get(key);
    const awaitsTree = item === undefined && this.box.props.itemChildren && !this.provider;
    return awaitsTree ? this.findNested(key) : item;
  }

  /** What the closed field and a chip show for an item. */
  shortLabel(item: Item): string {
    const { props, problems, labelOf } = this.box;
    const { selectedLabel } = props;
    return selectedLabel ? problems.guard(labelReader(selectedLabel), '')(item) : labelOf(item);
  }

  /** Readers of the texts that a search looks in besides the label. */
  otherTexts(): ((item: Item) => string)[] {
    const readers = this.table?.cellReaders() ?? [];
    return this.box.props.selectedLabel ? [...readers, (item) => this.shortLabel(item)] : readers;
  }

  isDisabled(item: Item): boolean {
    const { box } = this;
    return (
      box.isItemDisabled(item) ||
      (!!(item as ComboBoxOption | null)?.disabled && box.markup.isUsed) ||
      box.read(disablesItem).some((disables) => disables(item))
    );
  }

  canPick(item: Item): boolean {
    return !this.isDisabled(item) && !this.box.read(blocksPick).some((blocks) => blocks(item));
  }

  private get provider(): SourceProvider | undefined {
    return this.box.read(rowSource).find((each) => each.applies());
  }

  /** A script may read the value of a tree while the tree feature is still being fetched. */
  private findNested(key: Key): Item | undefined {
    const { data, props, problems } = this.box;
    const { all } = data;
    const nodes = this.nested([all, all.version, props.itemChildren], () => {
      const childrenOf = problems.guard(reader(props.itemChildren!), undefined);
      const found = new Map(all.peek().map((item) => [all.keyOf(item), item]));
      // The loop also visits what it adds.
      for (const parent of found.values()) {
        const children = childrenOf(parent);
        for (const child of Array.isArray(children) ? (children as Item[]) : []) {
          if (!found.has(all.keyOf(child))) found.set(all.keyOf(child), child);
        }
      }
      return found;
    });
    return nodes.get(key);
  }
}
