// Written by `npm run generate`. Do not edit.
import { booleanAttribute, Directive, Input, Output } from '@angular/core';
import { dataGrid } from '../../adapter/generated/data-grid.js';
import { ControlDirective } from '../control.js';
import type { XDataGrid, XDataGridEventMap } from '../../data-grid/index.js';

/** A table for any number of rows, with sorting, filters, groups, trees, editing and reordering. */
@Directive({
  selector: 'x-data-grid',
  exportAs: 'xDataGrid',
})
export class XDataGridDirective<T = unknown, S = unknown, X = unknown> extends ControlDirective<
  XDataGrid<T>
> {
  /** Shows a new row at the end. */
  @Input({ transform: booleanAttribute }) allowAdd?: XDataGrid<T>['allowAdd'];
  /** Filters by column, such as `{ name: { operator: 'contains', value: 'spring' } }`. */
  @Input() columnFilters?: XDataGrid<T>['columnFilters'];
  /** The columns, or their fields. Default: the `<x-column>` children, else one for each field. */
  @Input() columns?: XDataGrid<T>['columns'];
  /** Makes the item that the new row starts with; `null` declines. */
  @Input() createItem?: XDataGrid<T>['createItem'];
  /** Loads pages of rows from a server, which then does the sorting and filtering. */
  @Input() dataSource?: XDataGrid<T>['dataSource'];
  /** The keys of the rows whose details are open. */
  @Input() detailsKeys?: XDataGrid<T>['detailsKeys'];
  /** Lets users edit items. */
  @Input({ transform: booleanAttribute }) editable?: XDataGrid<T>['editable'];
  /** Whether each cell is committed by itself, or a whole row at once. */
  @Input() editMode?: XDataGrid<T>['editMode'];
  /** The keys of the open rows of a tree. */
  @Input() expandedKeys?: readonly X[];
  /** Shows only what matches: text, ignoring case and accents, or a test of the item. */
  @Input() filter?: XDataGrid<T>['filter'];
  /** Keeps the newest row in view until the user scrolls away. */
  @Input({ transform: booleanAttribute }) follow?: XDataGrid<T>['follow'];
  /** What rows are grouped by, outermost first. As an attribute: `country, region`. */
  @Input() groupBy?: XDataGrid<T>['groupBy'];
  /** Whether an item has children to load. */
  @Input() hasChildren?: XDataGrid<T>['hasChildren'];
  /** An item's children. It makes the grid a tree. */
  @Input() itemChildren?: XDataGrid<T>['itemChildren'];
  /** Whether an item cannot be selected. */
  @Input() itemDisabled?: XDataGrid<T>['itemDisabled'];
  /** What identifies an item. By default `id`, else `value`, else the item itself. */
  @Input() itemKey?: XDataGrid<T>['itemKey'];
  /** An item's text. By default `label`, else `name`, else the item as text. */
  @Input() itemLabel?: XDataGrid<T>['itemLabel'];
  /** The key of an item's parent, for a tree that is given as a flat list. */
  @Input() itemParent?: XDataGrid<T>['itemParent'];
  /** The data: an array or a CollectionView. After a user's edit an array reads back as a new one. */
  @Input() items?: XDataGrid<T>['items'];
  /** The accessible name. */
  @Input() label?: XDataGrid<T>['label'];
  /** Loads an item's children when its row is first opened. It makes the grid a tree. */
  @Input() loadChildren?: XDataGrid<T>['loadChildren'];
  /** Removes the oldest items from the data once there are more than this. */
  @Input() maxItems?: XDataGrid<T>['maxItems'];
  /** The context menu: commands or their names, or a function of the item that returns them. */
  @Input() menu?: XDataGrid<T>['menu'];
  /** Plain data that each call of `dataSource` and `loadChildren` gets. Other content loads the rows again; while it is set, a new function alone does not. As an attribute: JSON. */
  @Input() params?: XDataGrid<T>['params'];
  /** A storage key under which the layout is saved and restored. */
  @Input() persist?: XDataGrid<T>['persist'];
  /** Draws the panel that opens beneath a row. In HTML: `<template slot="details">`. */
  @Input() renderDetails?: XDataGrid<T>['renderDetails'];
  /** Lets users move items, by dragging and by keyboard. */
  @Input({ transform: booleanAttribute }) reorderable?: XDataGrid<T>['reorderable'];
  /** Rows can be moved between reorderable grids that have the same name here. */
  @Input() reorderGroup?: XDataGrid<T>['reorderGroup'];
  /** Further part names for a row, by which the page styles it: `x-data-grid::part(overdue)`. */
  @Input() rowPart?: XDataGrid<T>['rowPart'];
  /** Whether a row is locked against every edit. */
  @Input() rowReadOnly?: XDataGrid<T>['rowReadOnly'];
  /** Stores a user's changes. If it throws or rejects, they are rolled back. */
  @Input() saveChanges?: XDataGrid<T>['saveChanges'];
  /** The first selected item, or `null`. */
  @Input() selectedItem?: XDataGrid<T>['selectedItem'];
  /** The selected items that are in the data. */
  @Input() selectedItems?: XDataGrid<T>['selectedItems'];
  /** The keys of the selected items, in the order they were picked. */
  @Input() selectedKeys?: readonly S[];
  /** How many items can be selected, and whether by check boxes. */
  @Input() selectionMode?: XDataGrid<T>['selectionMode'];
  /** The order of the items. As an attribute: `country, population desc`. */
  @Input() sort?: XDataGrid<T>['sort'];
  /** A URL to load the items from, when `items` is not set. */
  @Input() src?: XDataGrid<T>['src'];
  /** Ties the selection to `current` of the CollectionView given as `items`. */
  @Input({ transform: booleanAttribute }) syncCurrent?: XDataGrid<T>['syncCurrent'];
  /** Says what is wrong with an edited row: a message, or messages by field. */
  @Input() validateRow?: XDataGrid<T>['validateRow'];

  @Output() readonly itemsChange = this.changesOf<T[]>('items');
  @Output() readonly selectedKeysChange = this.changesOf<S[]>('selectedKeys');
  @Output() readonly selectedItemChange =
    this.changesOf<XDataGrid<T>['selectedItem']>('selectedItem');
  @Output() readonly selectedItemsChange = this.changesOf<T[]>('selectedItems');
  @Output() readonly expandedKeysChange = this.changesOf<X[]>('expandedKeys');
  @Output() readonly detailsKeysChange = this.changesOf<XDataGrid<T>['detailsKeys']>('detailsKeys');
  @Output() readonly sortChange = this.changesOf<XDataGrid<T>['sort']>('sort');
  @Output() readonly columnFiltersChange =
    this.changesOf<XDataGrid<T>['columnFilters']>('columnFilters');
  /** A user is about to change a cell. Cancel it to refuse. */
  @Output() readonly xBeforeEdit =
    this.eventsOf<XDataGridEventMap<T>['x-before-edit']>('x-before-edit');
  /** A user is about to move rows. Cancel it to refuse. */
  @Output() readonly xBeforeMove =
    this.eventsOf<XDataGridEventMap<T>['x-before-move']>('x-before-move');
  /** A user opened a row of a tree. */
  @Output() readonly xExpand = this.eventsOf<XDataGridEventMap<T>['x-expand']>('x-expand');
  /** A user closed a row of a tree. */
  @Output() readonly xCollapse = this.eventsOf<XDataGridEventMap<T>['x-collapse']>('x-collapse');
  /** A user changed the columns, sort, filters or what is open. */
  @Output() readonly xLayoutChange =
    this.eventsOf<XDataGridEventMap<T>['x-layout-change']>('x-layout-change');
  /** A user changed the selection. `detail` has `keys` and `items`. */
  @Output() readonly xSelectionChange =
    this.eventsOf<XDataGridEventMap<T>['x-selection-change']>('x-selection-change');
  /** A user pressed Enter on an item or double-clicked it. */
  @Output() readonly xActivate = this.eventsOf<XDataGridEventMap<T>['x-activate']>('x-activate');
  /** A user changed the data. `detail` has `items` and `changes`. */
  @Output() readonly xItemsChange =
    this.eventsOf<XDataGridEventMap<T>['x-items-change']>('x-items-change');
  /** A load, callback or command failed, or a property was misused. */
  @Output() readonly xError = this.eventsOf<XDataGridEventMap<T>['x-error']>('x-error');

  constructor() {
    super(dataGrid);
  }
}
