import type { TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Key } from '../collection-view/keys.js';
import type { RowModel } from '../rows/rows.js';
import type { CollectionView } from '../collection-view/view.js';
import { dragStyles } from '../element/drag/drag.styles.js';
import { Items } from '../element/list/items.js';
import { RowSelection } from '../element/list/row-selection.js';
import { selectedRowStyles } from '../element/list/selected-row.styles.js';
import { listStyles } from '../element/list/styles.js';
import type { ListenerMethod } from '../element/listeners.js';
import { Menu } from '../element/menu.js';
import { menuStyles } from '../element/menu.styles.js';
import { commonStrings } from '../element/strings/english/common.js';
import { gridEditingStrings } from '../element/strings/english/grid-editing.js';
import { gridStrings } from '../element/strings/english/grid.js';
import { Words } from '../element/strings/words.js';
import { Viewport } from '../element/viewport/viewport.js';
import { Aggregates } from './aggregates.js';
import { ColumnSet } from './columns/column-set.js';
import { dragColumns } from './columns/drag.js';
import { HeaderMenu } from './columns/header-menu.js';
import { Resizing } from './columns/resizing.js';
import { Track } from './columns/track.js';
import type { CsvReadOptions } from './csv/read.js';
import type { CsvWriteOptions } from './csv/write.js';
import { Details } from './details.js';
import { editingAdapter } from './editing-adapter.js';
import { Editing } from './editing/editing.js';
import { editingStyles } from './editing/styles.js';
import type { XDataGridEventMap } from './events.js';
import { Filters } from './filters/filters.js';
import { FilterPanel } from './filters/panel.js';
import { filterStyles } from './filters/styles.js';
import { gridContextMenu } from './input/context-menu.js';
import { Cursor } from './input/cursor.js';
import { Layout, type GridLayout } from './layout.js';
import { LiveFeed } from './live.js';
import { GridProperties } from './core/properties.js';
import { Reorder } from './reorder/reorder.js';
import { Selecting } from './selecting.js';
import { Sources } from './sources/sources.js';
import { Tables } from './sources/tables.js';
import { gridStyles } from './styles.js';
import { Updates } from './updates.js';
import { renderGrid } from './view/frame.js';
import { renderRow } from './view/rows.js';

const STRINGS = { ...commonStrings, ...gridStrings, ...gridEditingStrings };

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
  static override styles = [
    listStyles,
    selectedRowStyles,
    menuStyles,
    dragStyles,
    gridStyles,
    filterStyles,
    editingStyles,
  ];

  /** @internal */
  readonly words: Words<keyof typeof STRINGS> = new Words(this, STRINGS);
  /** @internal */
  readonly tables: Tables<T> = new Tables(this);
  /** @internal */
  readonly data: Items<T> = new Items(
    this,
    this.tables.itemsOptions((changes) => this.sources.follow(changes)),
  );
  /** @internal */
  readonly sources: Sources<T> = new Sources(this);
  /** @internal */
  readonly columnSet: ColumnSet<T> = new ColumnSet(this);
  /** @internal */
  readonly track: Track<T> = new Track(this);
  /** @internal */
  readonly filters: Filters<T> = new Filters(this);
  /** @internal */
  readonly aggregates: Aggregates<T> = new Aggregates(this);
  /** @internal */
  readonly details: Details<T> = new Details(this);
  /** @internal */
  readonly feed: LiveFeed<T> = new LiveFeed(this);
  /** @internal */
  readonly cursor: Cursor<T> = new Cursor(this);
  /** @internal */
  readonly selection: RowSelection<T> = new RowSelection(this);
  /** @internal */
  readonly selecting: Selecting<T> = new Selecting(this);
  /** @internal It comes before `updates`, which must see a stored layout. */
  readonly saved: Layout<T> = new Layout(this);
  /** @internal */
  readonly updates: Updates<T> = new Updates(this);
  /** @internal */
  readonly viewport: Viewport<T> = new Viewport(this, {
    rows: () => this.rows,
    renderRow: (row, index) => renderRow(this, row, index),
    pinned: () => [this.cursor.rowIndex],
    measured: () => this.details.anyOpen,
    sticky: () => this.sources.current.nested && !this.details.anyOpen,
    afterDraw: () => this.updates.afterDraw(),
  });
  /** @internal */
  readonly popupMenu: Menu = new Menu(this, (error) => this.problems.show(error.message));
  /** @internal */
  readonly contextMenu = gridContextMenu<T>(this);
  /** @internal */
  readonly headerMenu: HeaderMenu<T> = new HeaderMenu(this);
  /** @internal */
  readonly filterPanel: FilterPanel<T> = new FilterPanel(this);
  /** @internal */
  readonly resizing: Resizing<T> = new Resizing(this);
  /** @internal */
  readonly columnDrag = dragColumns<T>(this);
  /** @internal */
  readonly reorder: Reorder<T> = new Reorder(this);
  /** @internal */
  readonly editing: Editing<T> = new Editing(this, editingAdapter(this));

  /** The data: an array or a CollectionView. After a user's edit an array reads back as a new one. */
  override get items(): readonly T[] | CollectionView<T> {
    return super.items;
  }

  override set items(items: readonly T[] | CollectionView<T> | null | undefined) {
    this.tables.replaceWith(items);
    super.items = items;
  }

  /** The keys of the open rows of a tree. */
  @property({ attribute: false, noAccessor: true })
  get expandedKeys(): readonly Key[] {
    return this.sources.expandedKeys;
  }

  set expandedKeys(keys: readonly Key[] | null | undefined) {
    this.sources.expandedKeys = keys ?? [];
  }

  /** The keys of the rows whose details are open. */
  @property({ attribute: false, noAccessor: true })
  get detailsKeys(): readonly Key[] {
    return [...this.details.open];
  }

  set detailsKeys(keys: readonly Key[] | null | undefined) {
    this.details.open = new Set(keys);
    this.requestUpdate();
  }

  /** Whether everything is selected, which for a `dataSource` is more than `selectedKeys` can name. */
  get allSelected(): boolean {
    return this.selecting.stateOf() === true;
  }

  /** After Select all with a `dataSource`, the keys of the rows unselected since. Otherwise `null`. */
  get unselectedKeys(): readonly Key[] | null {
    return (this.isRemote ? this.selection.model.exceptions : null) ?? null;
  }

  /** Whether there is a step to undo. */
  get canUndo(): boolean {
    return this.editing.history.canUndo;
  }

  /** Whether there is a step to redo. */
  get canRedo(): boolean {
    return this.editing.history.canRedo;
  }

  /** @internal */
  get rows(): RowModel<T> {
    return this.sources.current.rows;
  }

  /** @internal */
  override get isRemote(): boolean {
    return !!this.dataSource;
  }

  /** @internal */
  get isRtl(): boolean {
    return getComputedStyle(this).direction === 'rtl';
  }

  /** Takes back the last edit, paste, fill, addition, removal or move. Returns whether it did. */
  undo(): boolean {
    return this.editing.undo();
  }

  /** Makes again the step that was last undone. Returns whether it did. */
  redo(): boolean {
    return this.editing.redo();
  }

  /** Opens the editor of a cell: that of `field`, or the row's first that can be edited. */
  editCell(key: Key, field?: string): Promise<boolean> {
    this.sources.reveal(key);
    return this.editing.editCell(key, field);
  }

  /** Ends the open edit, and resolves to whether its value was accepted. */
  commitEdit(): Promise<boolean> {
    return this.editing.commit();
  }

  /** Ends the open edit and drops its value. */
  cancelEdit(): void {
    this.editing.cancel();
  }

  /** Starts the new row, as a click on it does. */
  addRow(): Promise<boolean> {
    return this.editing.addRow();
  }

  /** Removes items as one step that can be undone. Read-only rows stay. Returns how many went. */
  removeItems(keys: readonly Key[]): number {
    return this.editing.remove(keys);
  }

  /** Opens every group, or every row of a tree, loading children as needed. */
  async expandAll(): Promise<void> {
    await this.sources.setAllExpanded(true);
  }

  /** Closes every group, or every row of a tree. */
  collapseAll(): void {
    void this.sources.setAllExpanded(false);
  }

  /** Shows a CSV file or text. A broken one rejects, is reported, and leaves the rows as they are. */
  loadCsv(blobOrText: Blob | string, options?: CsvReadOptions): Promise<void> {
    return this.tables.load(blobOrText, options);
  }

  /** The rows and columns as CSV text; by default as they are shown. */
  toCsv(options?: CsvWriteOptions): string {
    return this.tables.write(options);
  }

  /** The columns, sort, groups, filters, open rows, selection and scroll position, as plain JSON. */
  getLayout(): GridLayout {
    return this.saved.get();
  }

  /** Restores a layout from `getLayout`. Parts that no longer apply are skipped. */
  async setLayout(layout: GridLayout): Promise<void> {
    await this.saved.set(layout);
    if (this.isConnected) await this.updateComplete;
  }

  /** Reads the data again and redraws: the items, `src`, or the pages of a `dataSource`. */
  override refresh(): void {
    super.refresh();
    this.sources.remote?.rows.refresh();
  }

  /** Scrolls the item with this key into view, and opens the groups or rows around it. */
  override scrollToKey(key: Key): void {
    this.sources.reveal(key);
    super.scrollToKey(key);
  }

  /** Focuses the cell that was focused last, or the first one. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.cursor.focus(options);
  }

  /** @internal */
  override itemOf(key: Key): T | undefined {
    return this.sources.current.get(key);
  }

  protected override render(): TemplateResult {
    return renderGrid(this);
  }

  protected override updated(): void {
    this.cursor.restoreFocus();
  }
}

export interface XDataGrid<T> {
  addEventListener: ListenerMethod<XDataGrid<T>, XDataGridEventMap<T>>;
  removeEventListener: ListenerMethod<XDataGrid<T>, XDataGridEventMap<T>>;
}
