import type { TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { identityOf, type Key } from '../collection-view/keys.js';
import type { CollectionView } from '../collection-view/view.js';
import { Catalog } from '../element/features/catalog.js';
import { FeatureHost } from '../element/features/feature-host.js';
import { Items, type ItemsOptions } from '../element/list/items.js';
import { RowSelection } from '../element/list/row-selection.js';
import { selectedRowStyles } from '../element/list/selected-row.styles.js';
import { listStyles } from '../element/list/styles.js';
import type { ListenerMethod } from '../element/listeners.js';
import { commonStrings } from '../element/strings/english/common.js';
import { Words } from '../element/strings/words.js';
import { Viewport } from '../element/viewport/viewport.js';
import type { RowModel } from '../rows/rows.js';
import type { GridProps } from './core/base.js';
import type { GridContext } from './core/context.js';
import { revealItem, setAllExpanded } from './core/expanding.js';
import { Grid } from './core/grid.js';
import { variableHeight } from './core/points.js';
import { GridProperties } from './core/properties.js';
import { gridStyles } from './core/styles.js';
import { Updates } from './core/updates.js';
import { renderGrid } from './core/view/frame.js';
import { RowRenderer } from './core/view/rows.js';
import type { XDataGridEventMap } from './events.js';
import type { GridFeatures } from './features/apis.js';
import type { CsvReadOptions } from './features/csv/read.js';
import type { CsvWriteOptions } from './features/csv/write.js';
import type { GridLayout } from './features/layout/layout.js';

/**
 * A table for any number of rows, with sorting, filters, groups, trees, editing and reordering.
 *
 * @fires x-before-edit - A user is about to change a cell. Cancel it to refuse.
 * @fires x-before-move - A user is about to move rows. Cancel it to refuse.
 * @fires x-expand - A user opened a row of a tree.
 * @fires x-collapse - A user closed a row of a tree.
 * @fires x-layout-change - A user changed the columns, sort, filters or what is open.
 * @slot - `<x-column>` children, a `<table>` with the data, and `<template slot="details">`.
 * @slot empty - What shows when there are no items.
 * @csspart header - The header row.
 * @csspart header-cell - A column's header.
 * @csspart column-menu - The button that opens a column's menu.
 * @csspart column-filter - The mark of a filtered column, which opens its filter.
 * @csspart resizer - The edge by which a column is resized.
 * @csspart row - A row of the data.
 * @csspart selected-row - A selected row.
 * @csspart group-row - The header of a group.
 * @csspart new-row - The row in which items are added.
 * @csspart totals - The totals row.
 * @csspart cell - A cell.
 * @csspart editor - A built-in editor.
 * @csspart validation-message - The reason beside a cell whose value was refused.
 * @csspart edit-bar - The bar below the rows, with messages and a row's Save and Cancel.
 * @csspart command - A command button in a cell.
 * @csspart expander - The arrow of a group or a tree row.
 * @csspart details - A row's details panel.
 * @csspart lock - The mark of a read-only row.
 * @csspart drag-handle - The handle by which a row is dragged.
 * @csspart drag-preview - The copy that follows the pointer.
 * @csspart drop-line - The line that shows where a drop lands.
 * @csspart filter-bar - The list of active filters.
 * @csspart filter-panel - The popup in which a column's filter is set.
 * @csspart menu - A menu.
 * @csspart menu-item - An entry of a menu.
 * @csspart empty - The message shown in place of rows.
 * @csspart progress - The bar that shows loading and long work.
 * @csspart newest - The button that returns to the newest row.
 * @cssprop --x-grid-max-height - How tall a grid without a height grows. Default 480px.
 * @cssstate busy - Rows are loading, or being sorted or filtered.
 * @cssstate dragging - Rows or a column of this grid are being dragged.
 */
export class XDataGrid<T = unknown> extends GridProperties<T> {
  static override styles = [listStyles, selectedRowStyles, gridStyles];

  /** @internal */
  static catalog = new Catalog<GridContext>();

  /** @internal */
  readonly words: Words<keyof typeof commonStrings> = new Words(this, commonStrings);
  /** @internal */
  readonly data: Items<T> = new Items(this, this.itemsOptions());
  /** @internal */
  readonly selection: RowSelection<T> = new RowSelection(this);
  /** The core and the features treat all items alike. */
  private readonly grid: Grid = new Grid(this as unknown as GridProps);
  private readonly updates = new Updates(this.grid);
  private readonly renderer = new RowRenderer(this.grid);
  /** @internal */
  readonly viewport: Viewport<T> = new Viewport(this, {
    rows: () => this.rows,
    renderRow: (row, index) => this.renderer.body(row, index),
    pinned: () => [this.grid.cursor.rowIndex],
    measured: () => this.hasVariableHeight,
    sticky: () => this.grid.source.nested && !this.hasVariableHeight,
    afterDraw: () => this.updates.afterDraw(),
  });
  /** @internal */
  override readonly features: FeatureHost<GridContext, GridFeatures> = new FeatureHost(
    this,
    (this.constructor as typeof XDataGrid).catalog,
    this.grid,
  );
  /** How often `items` has been set. */
  private assignments = 0;

  constructor() {
    super();
    this.features.start();
  }

  /** The data: an array or a CollectionView. After a user's edit an array reads back as a new one. */
  override get items(): readonly T[] | CollectionView<T> {
    return super.items;
  }

  override set items(items: readonly T[] | CollectionView<T> | null | undefined) {
    this.assignments++;
    this.features.get('csv')?.replaceWith(items);
    super.items = items;
  }

  /** The keys of the open rows of a tree. */
  @property({ attribute: false, noAccessor: true })
  get expandedKeys(): readonly Key[] {
    return this.grid.open.nodes.expandedKeys;
  }

  set expandedKeys(keys: readonly Key[] | null | undefined) {
    this.grid.open.nodes.expandedKeys = keys ?? [];
  }

  /** The keys of the rows whose details are open. */
  @property({ attribute: false, noAccessor: true })
  get detailsKeys(): readonly Key[] {
    return [...this.grid.open.details];
  }

  set detailsKeys(keys: readonly Key[] | null | undefined) {
    this.grid.open.details = new Set(keys);
    this.requestUpdate();
  }

  /** Whether everything is selected, which for a `dataSource` is more than `selectedKeys` can name. */
  get allSelected(): boolean {
    return this.grid.selectAll.state === true;
  }

  /** After Select all with a `dataSource`, the keys of the rows unselected since. Otherwise `null`. */
  get unselectedKeys(): readonly Key[] | null {
    return (this.isRemote ? this.selection.model.exceptions : null) ?? null;
  }

  /** Whether there is a step to undo. */
  get canUndo(): boolean {
    return !!this.features.get('mutations')?.changes.history.canUndo;
  }

  /** Whether there is a step to redo. */
  get canRedo(): boolean {
    return !!this.features.get('mutations')?.changes.history.canRedo;
  }

  /** @internal */
  get rows(): RowModel<T> {
    return this.grid.source.rows as RowModel<T>;
  }

  /** @internal */
  override get isRemote(): boolean {
    return !!this.dataSource;
  }

  private get hasVariableHeight(): boolean {
    return this.grid.read(variableHeight).some((isVariable) => isVariable());
  }

  /** Loads features ahead of their first use. Only the `lean` entries leave any unloaded. */
  async load(...features: (keyof GridFeatures)[]): Promise<void> {
    await Promise.all(features.map((name) => this.features.load(name)));
  }

  /** Takes back the last edit, paste, fill, addition, removal or move. Returns whether it did. */
  undo(): boolean {
    return !!this.features.get('mutations')?.step('undo');
  }

  /** Makes again the step that was last undone. Returns whether it did. */
  redo(): boolean {
    return !!this.features.get('mutations')?.step('redo');
  }

  /** Opens the editor of a cell: that of `field`, or the row's first that can be edited. */
  async editCell(key: Key, field?: string): Promise<boolean> {
    await this.whenReady(() => revealItem(this.grid, key));
    return this.features.use('editing', (editing) => editing.editCell(key, field));
  }

  /** Ends the open edit, and resolves to whether its value was accepted. */
  commitEdit(): Promise<boolean> {
    return this.features.get('editing')?.commit() ?? Promise.resolve(true);
  }

  /** Ends the open edit and drops its value. */
  cancelEdit(): void {
    this.features.get('editing')?.cancel();
  }

  /** Starts the new row, as a click on it does. */
  async addRow(): Promise<boolean> {
    if (this.features.prepare()) await this.updateComplete;
    return this.features.use('newRow', (newRow) => newRow.add());
  }

  /** Removes items as one step that can be undone. Read-only rows stay. Returns how many went. */
  removeItems(keys: readonly Key[]): number {
    return this.features.need('mutations', 'removeItems').changes.remove(keys);
  }

  /** Opens every group, or every row of a tree, loading children as needed. */
  async expandAll(): Promise<void> {
    await this.whenReady(() => setAllExpanded(this.grid, true));
  }

  /** Closes every group, or every row of a tree. */
  collapseAll(): void {
    void this.whenReady(() => setAllExpanded(this.grid, false));
  }

  /** Shows a CSV file or text. A broken one rejects, is reported, and leaves the rows as they are. */
  loadCsv(blobOrText: Blob | string, options?: CsvReadOptions): Promise<void> {
    const { assignments } = this;
    // Items that are set while the feature is being fetched overrule the file.
    const loading = this.features.use('csv', (csv) =>
      assignments === this.assignments ? csv.load(blobOrText, options) : undefined,
    );
    return Promise.resolve(loading);
  }

  /** The rows and columns as CSV text; by default as they are shown. */
  toCsv(options?: CsvWriteOptions): string {
    return this.features.need('csv', 'toCsv').write(options);
  }

  /** The columns, sort, groups, filters, open rows, selection and scroll position, as plain JSON. */
  getLayout(): GridLayout {
    return this.features.need('layout', 'getLayout').get();
  }

  /** Restores a layout from `getLayout`. Parts that no longer apply are skipped. */
  async setLayout(layout: GridLayout): Promise<void> {
    await this.features.use('layout', (saved) => saved.set(layout));
    if (this.isConnected) await this.updateComplete;
  }

  /** Reads the data again and redraws: the items, `src`, or the pages of a `dataSource`. */
  override refresh(): void {
    super.refresh();
    this.grid.source.paging?.pages.refresh();
  }

  /** Scrolls the item with this key into view, and opens the groups or rows around it. */
  override scrollToKey(key: Key): void {
    void this.whenReady(() => {
      revealItem(this.grid, key);
      super.scrollToKey(key);
    });
  }

  /** Focuses the cell that was focused last, or the first one. */
  override focus(options?: FocusOptions): void {
    const focus = (): void => {
      if (this.isConnected) this.performUpdate();
      this.grid.cursor.focus(options);
    };
    // A grid that has been drawn takes focus at once, so that the next key is held for it.
    if (this.hasUpdated && this.features.prepare()) this.grid.cursor.focus(options);
    else void this.whenReady(focus);
  }

  /** @internal */
  override itemOf(key: Key): T | undefined {
    return this.grid.source.get(key) as T | undefined;
  }

  protected override render(): TemplateResult {
    return renderGrid(this.grid, this.renderer);
  }

  protected override updated(): void {
    this.grid.cursor.restoreFocus();
  }

  /** Runs an action at once, or as soon as the features that the properties call for are there. */
  private whenReady<Result>(action: () => Result): Result | Promise<unknown> {
    return this.features.prepare()?.then(() => this.whenReady(action)) ?? action();
  }

  private itemsOptions(): ItemsOptions<T> {
    const hasFile = (): boolean => !!this.features.get('csv')?.file;
    return {
      readMarkup: () => this.features.get('markup')?.read() as readonly T[] | undefined,
      readResponse: async (response) =>
        (await this.features.use('csv', (csv) => csv.readResponse(response))) as readonly T[],
      // A file's column named id or value is data like any other, and may repeat.
      get defaultKey() {
        return hasFile() ? identityOf : undefined;
      },
    };
  }
}

export interface XDataGrid<T> {
  addEventListener: ListenerMethod<XDataGrid<T>, XDataGridEventMap<T>>;
  removeEventListener: ListenerMethod<XDataGrid<T>, XDataGridEventMap<T>>;
}
