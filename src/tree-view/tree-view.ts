import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Key } from '../collection-view/keys.js';
import type { ItemRow, NodeRow } from '../rows/rows.js';
import { findLoosely, reload } from '../rows/tree/expansion.js';
import type { TreeRows } from '../rows/tree/tree-rows.js';
import type { DragController } from '../element/drag/drag.js';
import { dragStyles } from '../element/drag/drag.styles.js';
import { setStates } from '../element/internals.js';
import { Items } from '../element/list/items.js';
import { listStyles } from '../element/list/styles.js';
import { templateRenderer } from '../element/list/template.js';
import type { ListenerMethod } from '../element/listeners.js';
import type { Menu } from '../element/menu.js';
import { menuStyles } from '../element/menu.styles.js';
import { ariaDescription, ariaName } from '../element/outer-aria.js';
import { commonStrings } from '../element/strings/english/common.js';
import { treeViewStrings } from '../element/strings/english/tree-view.js';
import { Words } from '../element/strings/words.js';
import { Viewport } from '../element/viewport/viewport.js';
import { treeDrag } from './drag.js';
import { Edits } from './edits.js';
import type { XTreeViewEventMap } from './events.js';
import { Expansion } from './expansion.js';
import { TreeFocus } from './focus.js';
import { Keyboard } from './keyboard.js';
import { Layout, type TreeLayout } from './layout.js';
import { MarkupReader } from './markup.js';
import { treeMenu } from './menu.js';
import { TreeModel } from './model.js';
import { Mover } from './move.js';
import { onClick, onDoubleClick } from './pointer.js';
import { TreeProperties } from './properties.js';
import { Renamer } from './rename.js';
import type { RootedRows, TreeRow } from './rooted-rows.js';
import { renderRow, type TreeRenderer } from './row.js';
import { TreeSearch } from './search.js';
import { TreeSelection } from './selection.js';
import { treeStyles } from './styles.js';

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
  static override styles = [listStyles, menuStyles, dragStyles, treeStyles];

  /** The keys of the open nodes. A filter leaves them as they are. */
  @property({ attribute: false, noAccessor: true })
  get expandedKeys(): readonly Key[] {
    return this.expansion.keys;
  }

  set expandedKeys(keys: readonly Key[] | null | undefined) {
    if (this.isKeyList('expandedKeys', keys)) this.model.tree.expandedKeys = keys ?? [];
    this.layout.changed(false);
  }

  /** The keys of the selected nodes. With check boxes, those of all checked nodes, parents too. */
  override get selectedKeys(): readonly Key[] {
    this.selection.sync();
    return super.selectedKeys;
  }

  override set selectedKeys(keys: readonly Key[] | null | undefined) {
    super.selectedKeys = keys;
  }

  /** How many loaded nodes match the filter. */
  get matchCount(): number {
    const { tree } = this;
    tree.settle();
    return tree.matchCount;
  }

  // Controllers update in this order, and each relies on those above it.
  /** @internal */
  readonly words = new Words(this, { ...commonStrings, ...treeViewStrings });
  private readonly markup: MarkupReader = new MarkupReader(this, (keys) =>
    this.model.tree.setExpanded(keys, true),
  );
  /** @internal */
  readonly data: Items<T> = new Items<T>(this, {
    readMarkup: () => this.markup.read() as T[] | undefined,
  });
  /** @internal */
  readonly model: TreeModel<T> = new TreeModel(this);
  /** @internal */
  readonly layout: Layout<T> = new Layout(this);
  /** @internal */
  readonly selection: TreeSelection<T> = new TreeSelection(this);
  /** @internal */
  readonly search: TreeSearch<T> = new TreeSearch(this);
  /** @internal */
  readonly cursor: TreeFocus<T> = new TreeFocus(this);
  /** @internal */
  readonly renamer: Renamer<T> = new Renamer(this);
  /** @internal */
  readonly expansion: Expansion<T> = new Expansion(this);
  /** @internal */
  readonly edits: Edits<T> = new Edits(this);
  /** @internal */
  readonly mover: Mover<T> = new Mover(this);
  /** @internal */
  readonly drag: DragController<Key[]> = treeDrag(this);
  /** @internal */
  readonly popupMenu: Menu = treeMenu(this);
  /** @internal */
  readonly viewport: Viewport<T> = new Viewport<T>(this, {
    rows: () => this.rows,
    renderRow: (row, index) => renderRow(this, row as TreeRow<T>, index),
    pinned: () => [this.cursor.index, this.renamer.index],
    measured: () => !!(this.itemRenderer ?? this.renamer.draft?.error),
    sticky: () => !this.noSticky,
    afterDraw: () => {
      this.cursor.afterDraw();
      this.layout.afterDraw();
    },
    onFocusLost: () => this.cursor.take(),
  });
  /** @internal `renderItem`, else the template. */
  itemRenderer?: TreeRenderer<T>;
  private readonly keyboard: Keyboard<T> = new Keyboard(this);

  /** @internal The nodes, as the properties now say. */
  get tree(): TreeRows<T> {
    return this.model.sync();
  }

  /** @internal */
  get rows(): RootedRows<T> {
    return this.model.rows;
  }

  /** Opens a node. Resolves once its children are shown, or have failed to load. */
  async expand(key: Key): Promise<void> {
    await this.expansion.set(key, true);
    await this.whenDrawn();
  }

  /** Closes a node. */
  collapse(key: Key): void {
    void this.expansion.set(key, false);
  }

  /** Opens every node, loading lazy ones six at a time. The signal and `collapseAll()` cancel it. */
  async expandAll(options?: { signal?: AbortSignal }): Promise<void> {
    await this.expansion.expandAll(options?.signal);
    await this.whenDrawn();
  }

  /** Closes every node. */
  collapseAll(): void {
    this.expansion.collapseAll();
  }

  /**
   * Opens the way to a node and scrolls to it. A path, the keys from the top level down, leads
   * through levels that are not loaded yet. Resolves to whether the node is shown.
   */
  async reveal(keyOrPath: Key): Promise<boolean> {
    const shown = await this.expansion.reveal(Array.isArray(keyOrPath) ? keyOrPath : [keyOrPath]);
    await this.whenDrawn();
    return shown;
  }

  /** Loads a node's children again, and those of the open nodes below. Without a key, of all nodes. */
  async reload(key?: Key): Promise<void> {
    await reload(this.tree, findLoosely(this.tree, key)?.key ?? key);
    await this.whenDrawn();
  }

  /** Goes to the next match of the filter, and returns its item. Focus outside the tree stays there. */
  nextMatch(): T | undefined {
    return this.search.go(1);
  }

  /** Goes to the previous match of the filter, and returns its item. */
  previousMatch(): T | undefined {
    return this.search.go(-1);
  }

  /** Opens the text box for renaming a node, as F2 does. Returns false when it cannot be renamed. */
  rename(key: Key): boolean {
    return (
      this.expansion.show(findLoosely(this.tree, key)?.key) && this.renamer.start(this.cursor.index)
    );
  }

  /** Takes back the user's last rename or move. Returns whether there was one. */
  undo(): boolean {
    return this.edits.history.undo();
  }

  /** Does again what was last undone. Returns whether there was anything. */
  redo(): boolean {
    return this.edits.history.redo();
  }

  /** Expansion, selection, focus and scroll, as plain JSON. */
  getLayout(): TreeLayout {
    return this.layout.saved.get();
  }

  /** Restores a layout. Resolves once its lazy branches have loaded. */
  setLayout(layout: TreeLayout): Promise<void> {
    return this.layout.saved.set(layout);
  }

  /** Focuses the node that has the tab stop. */
  override focus(): void {
    this.drawNow();
    this.cursor.take();
  }

  /** Scrolls to the node with this key, opening its ancestors. */
  override scrollToKey(key: Key): void {
    const node = findLoosely(this.tree, key);
    if (node) this.expansion.open(node);
    super.scrollToKey(node?.key);
  }

  /** @internal */
  override itemOf(key: Key): T | undefined {
    // The view finds the items of a flat list without the tree being built again.
    return this.itemParent && !this.loadChildren ? super.itemOf(key) : this.tree.find(key)?.item;
  }

  /** @internal Catches up with the properties once, not for each key. */
  override itemsOf(keys: readonly Key[]): (T | undefined)[] {
    if (!keys.length || this.itemParent) return super.itemsOf(keys);
    const { tree } = this;
    return keys.map((key) => tree.find(key)?.item);
  }

  /** @internal */
  override isSelectable(row: ItemRow<T> | NodeRow<T>): boolean {
    return super.isSelectable(row) && !(this.leavesOnly && row.kind === 'node' && row.expandable);
  }

  /** @internal Runs a pending update at once. */
  drawNow(): void {
    if (this.isConnected) this.performUpdate();
  }

  /** @internal Resolves when long work has ended and is drawn. It does not wait for a connection. */
  async whenDrawn(): Promise<void> {
    await this.tree.built();
    if (this.isConnected) await this.updateComplete;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.expansion.stop();
    this.model.tree.stop();
  }

  /** A removed tree must not start loads. */
  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override willUpdate(): void {
    this.model.sync();
    this.itemRenderer = this.renderItem ?? templateRenderer(this);
  }

  protected override render(): TemplateResult {
    const { rows, cursor, data, words, tree } = this;
    const { busy, filtered } = tree;
    const { loading } = data;
    setStates(this, { busy, loading, empty: !rows.count });
    const message =
      loading || busy
        ? html`<span class="spinner"></span>${words.say('loading')}`
        : filtered && data.all.count
          ? words.say('noMatches')
          : html`<slot name="empty">${words.say('noItems')}</slot>`;
    return html`${this.problems.render()}
      <div
        class="scroller"
        part="tree"
        role="tree"
        tabindex=${rows.count ? -1 : 0}
        aria-label=${ariaName(this, this.label) || nothing}
        aria-description=${ariaDescription(this) || nothing}
        aria-multiselectable=${this.selection.isMultiple ? 'true' : nothing}
        aria-busy=${busy || loading ? 'true' : nothing}
        @keydown=${this.keyboard.onKeyDown}
        @keyup=${cursor.onKeyUp}
        @focusin=${cursor.onFocusIn}
        @click=${(event: MouseEvent) => onClick(this, event)}
        @dblclick=${(event: MouseEvent) => onDoubleClick(this, event)}
      >
        <div class="canvas" role="none"></div>
      </div>
      ${rows.count ? nothing : html`<div class="empty" part="empty">${message}</div>`}
      ${this.search.render()} ${this.popupMenu.render()} ${this.live.render()}`;
  }
}
