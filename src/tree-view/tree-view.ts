import type { PropertyValues, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Key } from '../collection-view/keys.js';
import { Catalog } from '../element/features/catalog.js';
import { FeatureHost } from '../element/features/feature-host.js';
import type { ApiOf } from '../element/features/feature.js';
import { phase, runAll } from '../element/features/phases.js';
import { Items } from '../element/list/items.js';
import type { RowSelection } from '../element/list/row-selection.js';
import { listStyles } from '../element/list/styles.js';
import type { ListenerMethod } from '../element/listeners.js';
import { commonStrings } from '../element/strings/english/common.js';
import { Words } from '../element/strings/words.js';
import type { Viewport } from '../element/viewport/viewport.js';
import type { ItemRow, NodeRow, RowModel } from '../rows/rows.js';
import { findLoosely, reload } from '../rows/tree/expansion.js';
import type { Item } from './core/base.js';
import { TreeContext } from './core/context.js';
import { TreeDrawing } from './core/drawing.js';
import { markupItems, notifyLayoutChange } from './core/points.js';
import { treeStyles } from './core/styles.js';
import type { XTreeViewEventMap } from './events.js';
import type { allFeatures } from './features/all.js';
import { TreeProperties } from './properties.js';
import type { TreeFeatureName, TreeLayout } from './types.js';

type FeatureApis = { [F in (typeof allFeatures)[number] as F['name']]: ApiOf<F> };

export interface XTreeView<T> {
  addEventListener: ListenerMethod<XTreeView<T>, XTreeViewEventMap<T>>;
  removeEventListener: ListenerMethod<XTreeView<T>, XTreeViewEventMap<T>>;
}

/**
 * A tree of nested, flat or lazily loaded items, with a filter, check boxes, renaming, dragging and
 * a saved layout. It draws only the rows in view.
 *
 * @slot item - A `<template>` for each node, with `{{path}}` placeholders.
 * @slot empty - Shown when there are no items.
 * @fires x-expand - A user opened a node. `detail` has `key` and `item`.
 * @fires x-collapse - A user closed a node. `detail` has `key` and `item`.
 * @fires x-before-edit - A node is about to be renamed; cancelable. `detail` has `key`, `item`, `value` and `previous`.
 * @fires x-before-move - Nodes are about to move; cancelable. `detail` has `keys`, `items`, `parent`, `parentKey` and `beforeKey`.
 * @fires x-layout-change - A user opened, closed or selected nodes. `detail` has `layout`.
 * @csspart tree - The scrolling list.
 * @csspart node - A row.
 * @csspart selected - A selected row.
 * @csspart dimmed - A row that does not match, with `filter-mode="dim"`.
 * @csspart current-match - The row that `nextMatch()` went to.
 * @csspart moving - A row that is being dragged or has been cut.
 * @csspart toggle - The arrow that opens a node.
 * @csspart spinner - Shown while a node loads.
 * @csspart icon - A node's icon.
 * @csspart label - A node's text or rendered content.
 * @csspart editor - The text box for renaming.
 * @csspart node-error - Why a node did not load, or its name was refused.
 * @csspart retry - The button that loads a node again.
 * @csspart matches - The bar with the count of matches.
 * @csspart empty - The message in place of rows.
 * @csspart drag-preview - The picture of what is dragged.
 * @csspart drop-line - Marks where it would land.
 * @csspart menu - The context menu.
 * @csspart menu-item - One of its entries.
 * @cssprop --x-tree-indent - The indent of each level.
 * @cssprop --x-tree-guide - The colour of the indent guides.
 * @cssstate empty - There are no rows.
 * @cssstate loading - `src` is being loaded.
 * @cssstate busy - A long sort or filter is under way.
 * @cssstate dragging - Nodes are being dragged.
 */
export class XTreeView<T = unknown> extends TreeProperties<T> {
  static override styles = [listStyles, treeStyles];

  /** @internal The features that the entry has included or offered. */
  static catalog = new Catalog<TreeContext>();

  /** The keys of the open nodes. A filter leaves them as they are. */
  @property({ attribute: false, noAccessor: true })
  get expandedKeys(): readonly Key[] {
    return this.context.expansion.keys;
  }

  set expandedKeys(keys: readonly Key[] | null | undefined) {
    const { context } = this;
    if (this.isKeyList('expandedKeys', keys)) context.model.tree.expandedKeys = keys ?? [];
    notifyLayoutChange(context, { byUser: false });
  }

  /** The keys of the selected nodes. With check boxes, those of all checked nodes, parents too. */
  override get selectedKeys(): readonly Key[] {
    this.context.selection.sync();
    return super.selectedKeys;
  }

  override set selectedKeys(keys: readonly Key[] | null | undefined) {
    super.selectedKeys = keys;
  }

  /** How many loaded nodes match the filter. */
  get matchCount(): number {
    const { tree } = this.context;
    tree.settle();
    return tree.matchCount;
  }

  /** @internal */
  readonly words = new Words(this, commonStrings);
  /** @internal */
  readonly data: Items<T> = new Items<T>(this, {
    readMarkup: () => this.context.read(markupItems).at(0)?.() as T[] | undefined,
  });
  private readonly context: TreeContext = new TreeContext(this as TreeProperties<Item>);
  private readonly drawing = new TreeDrawing(this.context);
  /** @internal */
  readonly rows = this.context.rows as RowModel<T>;
  /** @internal */
  readonly selection = this.context.selection as RowSelection<Item> as RowSelection<T>;
  /** @internal */
  readonly viewport = this.drawing.viewport as Viewport<T>;
  /** @internal */
  override readonly features: FeatureHost<TreeContext, FeatureApis> = new FeatureHost(
    this,
    (this.constructor as typeof XTreeView).catalog,
    this.context,
  );

  constructor() {
    super();
    this.features.start();
  }

  /** Loads features ahead of their first use. Only the `lean` entry lacks any. */
  async load(...features: TreeFeatureName[]): Promise<void> {
    await Promise.all(features.map((name) => this.features.load(name)));
  }

  /** Opens a node. Resolves once its children are shown, or have failed to load. */
  async expand(key: Key): Promise<void> {
    await this.whenPrepared(() => this.context.expansion.set(key, true));
    await this.context.whenDrawn();
  }

  /** Closes a node. */
  collapse(key: Key): void {
    void this.whenPrepared(() => this.context.expansion.set(key, false));
  }

  /** Opens every node, loading lazy ones six at a time. The signal and `collapseAll()` cancel it. */
  async expandAll(options?: { signal?: AbortSignal }): Promise<void> {
    await this.whenPrepared(() => this.context.expansion.expandAll(options?.signal));
    await this.context.whenDrawn();
  }

  /** Closes every node. */
  collapseAll(): void {
    void this.whenPrepared(() => this.context.expansion.collapseAll());
  }

  /**
   * Opens the way to a node and scrolls to it. A path, the keys from the top level down, leads
   * through levels that are not loaded yet. Resolves to whether the node is shown.
   */
  async reveal(keyOrPath: Key): Promise<boolean> {
    const path = Array.isArray(keyOrPath) ? keyOrPath : [keyOrPath];
    const shown = await this.whenPrepared(() => this.context.expansion.reveal(path));
    await this.context.whenDrawn();
    return shown;
  }

  /** Loads a node's children again, and those of the open nodes below. Without a key, of all nodes. */
  async reload(key?: Key): Promise<void> {
    await reload(this.context.tree, findLoosely(this.context.tree, key)?.key ?? key);
    await this.context.whenDrawn();
  }

  /** Goes to the next match of the filter, and returns its item. Focus outside the tree stays there. */
  nextMatch(): T | undefined {
    return this.features.need('search', 'nextMatch').go(1) as T | undefined;
  }

  /** Goes to the previous match of the filter, and returns its item. */
  previousMatch(): T | undefined {
    return this.features.need('search', 'previousMatch').go(-1) as T | undefined;
  }

  /** Opens the text box for renaming a node, as F2 does. Returns false when it cannot be renamed. */
  rename(key: Key): boolean {
    const rename = this.features.need('rename', 'rename');
    const { expansion, tree, cursor } = this.context;
    return expansion.show(findLoosely(tree, key)?.key) && rename.start(cursor.index);
  }

  /** Takes back the user's last rename or move. Returns whether there was one. */
  undo(): boolean {
    return this.features.need('mutations', 'undo').history.undo();
  }

  /** Does again what was last undone. Returns whether there was anything. */
  redo(): boolean {
    return this.features.need('mutations', 'redo').history.redo();
  }

  /** Expansion, selection, focus and scroll, as plain JSON. */
  getLayout(): TreeLayout {
    return this.features.need('layout', 'getLayout').get();
  }

  /** Restores a layout. Resolves once its lazy branches have loaded. */
  setLayout(layout: TreeLayout): Promise<void> {
    return this.features.use('layout', (saved) => saved.set(layout));
  }

  /** Focuses the node that has the tab stop. */
  override focus(): void {
    const { cursor } = this.context;
    this.updateNow();
    cursor.focus();
    // There are no rows to focus before the features that the first draw needs have arrived.
    if (this.isConnected && !this.hasUpdated) void this.updateComplete.then(() => cursor.focus());
  }

  /** Scrolls to the node with this key, opening its ancestors. */
  override scrollToKey(key: Key): void {
    void this.whenPrepared(() => {
      const node = findLoosely(this.context.tree, key);
      if (node) this.context.expansion.open(node);
      super.scrollToKey(node?.key);
    });
  }

  /** @internal */
  override itemOf(key: Key): T | undefined {
    // The view finds the items of a flat list without the tree being built again.
    if (this.itemParent && !this.loadChildren) return super.itemOf(key);
    return this.context.tree.find(key)?.item as T | undefined;
  }

  /** @internal Catches up with the properties once, not for each key. */
  override itemsOf(keys: readonly Key[]): (T | undefined)[] {
    if (!keys.length || this.itemParent) return super.itemsOf(keys);
    const { tree } = this.context;
    return keys.map((key) => tree.find(key)?.item as T | undefined);
  }

  /** @internal */
  override isSelectable(row: ItemRow<T> | NodeRow<T>): boolean {
    return super.isSelectable(row) && !(this.leavesOnly && row.kind === 'node' && row.expandable);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.context.expansion.cancelExpandAll();
    this.context.model.source.stop();
  }

  /** A removed tree must not start loads. */
  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override willUpdate(): void {
    this.context.model.sync();
  }

  protected override update(changed: PropertyValues): void {
    for (const step of [phase.data, phase.query, phase.geometry, phase.draw]) {
      runAll(this.context, step);
    }
    super.update(changed);
  }

  protected override render(): TemplateResult {
    return this.drawing.render();
  }

  /** Runs an action at once, or after fetching the features that the properties call for. */
  private whenPrepared<Result>(action: () => Result | Promise<Result>): Result | Promise<Result> {
    return this.features.prepare()?.then(action) ?? action();
  }
}
