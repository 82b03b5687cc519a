import { isItemChange, type Change } from '../../collection-view/changes.js';
import type { Key } from '../../collection-view/keys.js';
import { phase } from '../../element/features/phases.js';
import type { Hierarchy } from '../../rows/tree/hierarchy.js';
import type { TreeRows } from '../../rows/tree/tree-rows.js';
import { TreeSource } from '../../rows/tree/tree-source.js';
import type { BaseContext, Item } from './base.js';
import { filter } from './points.js';
import { RootedRows } from './rooted-rows.js';

/** What the model asks of the selection, which is built on it. */
export interface SelectionLink {
  /** Whether a node's loaded children must not be freed. */
  keepsChildrenOf(key: Key): boolean;
  hasSelection(): boolean;
  /** Hears of nested nodes that a change took away, while something is selected. */
  onRemoved(keys: Key[]): void;
}

/** Gives the tree source the element's properties, and puts `rootLabel`'s root above its rows. */
export class TreeModel {
  readonly source: TreeSource<Item>;
  /** The nodes as of the last `sync`. */
  readonly tree: TreeRows<Item>;
  readonly rows: RootedRows<Item>;

  constructor(
    private readonly context: BaseContext,
    private readonly selection: SelectionLink,
  ) {
    const { props, problems, live, words } = context;
    this.source = new TreeSource(context, {
      settings: () => ({
        dim: props.filterMode === 'dim',
        // Checks are the user's work, and would go with the nodes that hold them.
        unloadOnCollapse: props.unloadOnCollapse && ((key) => !selection.keepsChildrenOf(key)),
        needsChildrenOf: (key) => selection.keepsChildrenOf(key),
      }),
      onItemsChange: (changes, before) => this.reportRemoved(changes, before),
      onLoadError: ({ message }) => live.announce(words.say('loadFailed', { reason: message })),
      ignoresFault: () => !!problems.message,
    });
    this.tree = this.source.nodes;
    this.rows = new RootedRows(this.tree);
    context.provide(phase.data, () => this.source.update());
  }

  /** Catches up with the properties, so that a method works right after they were set. */
  sync(): TreeRows<Item> {
    const { context } = this;
    const { sort, rootLabel } = context.props;
    this.rows.hasRoot = !!rootLabel;
    this.source.setQuery({ sort, filter: context.read(filter).at(0)?.() });
    return this.tree;
  }

  /** Whether no long work and no load of children is under way. */
  get isComplete(): boolean {
    const tree = this.sync();
    return !tree.busy && !tree.data.loader.pending.size;
  }

  /** Whether the order of siblings is decided by a sort, and not by the data. */
  get isSorted(): boolean {
    return this.source.isSorted || !!this.context.data.givenView?.sort.length;
  }

  /** Whether the item has children, or is the kind that could have. */
  isFolder(item: Item): boolean {
    const { shape } = this.tree.data;
    const { problems } = this.context;
    if (this.source.isBranch(item)) return true;
    if (shape.hasChildren && problems.guardReader(shape.hasChildren)(item)) return true;
    return (
      !shape.itemParent &&
      Array.isArray(problems.guardReader(shape.itemChildren || 'children')(item))
    );
  }

  private reportRemoved(changes: readonly Change<Item>[], before?: Hierarchy<Item>): void {
    if (!before || !this.selection.hasSelection() || this.context.props.itemParent) return;
    const removed = changes.filter(isItemChange).flatMap(({ type, key, previous }) => {
      if (type === 'add' || type === 'move' || !before.source.childrenOf(previous)) return [];
      const [old, kept] = [before, this.tree.data.hierarchy].map(
        (hierarchy) => new Set(hierarchy.family(key).map((node) => node.key)),
      );
      return [...old].filter((each) => !kept.has(each));
    });
    this.selection.onRemoved(removed);
  }
}
