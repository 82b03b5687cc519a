import { property } from 'lit/decorators.js';
import type { Accessor } from '../../collection-view/accessor.js';
import type { DataSource } from '../../rows/remote/data-source.js';
import type { LoadChildren } from '../../rows/tree/child-loader.js';
import type { Content } from '../../element/content.js';
import { listAttribute } from '../../element/list/attributes.js';
import { SelectableList } from '../../element/list/selectable-list.js';
import type { RowChange, RowVerdict } from './row-change.js';
import type { ColumnFilters } from './column-filter.js';
import type { Column } from '../values/column.js';

/** The plain settings of `<x-data-grid>`. */
export abstract class GridProperties<T> extends SelectableList<T> {
  /** The columns, or their fields. Default: the `<x-column>` children, else one for each field. */
  @property({ converter: { fromAttribute: columnsAttribute } })
  columns?: readonly (Column<T> | string)[] | null;

  /** Filters by column, such as `{ name: { operator: 'contains', value: 'spring' } }`. */
  @property({ attribute: 'column-filters', type: Object }) columnFilters: ColumnFilters = {};

  /** What rows are grouped by, outermost first. As an attribute: `country, region`. */
  @property({ attribute: 'group-by', converter: listAttribute })
  groupBy?: Accessor<T> | readonly Accessor<T>[] | null;

  /** Whether a row is locked against every edit. */
  @property({ attribute: 'row-read-only' }) rowReadOnly?: Accessor<T> | null;

  /** Further part names for a row, by which the page styles it: `x-data-grid::part(overdue)`. */
  @property({ attribute: 'row-part' }) rowPart?: Accessor<T> | null;

  /** Whether each cell is committed by itself, or a whole row at once. */
  @property({ attribute: 'edit-mode' }) editMode: 'cell' | 'row' = 'cell';

  /** Shows a new row at the end. */
  @property({ type: Boolean, attribute: 'allow-add' }) allowAdd = false;

  /** Makes the item that the new row starts with; `null` declines. */
  @property({ attribute: false })
  createItem?: (() => T | null | undefined | PromiseLike<T | null | undefined>) | null;

  /** Says what is wrong with an edited row: a message, or messages by field. */
  @property({ attribute: false })
  validateRow?: ((item: T) => RowVerdict | PromiseLike<RowVerdict>) | null;

  /** Stores a user's changes. If it throws or rejects, they are rolled back. */
  @property({ attribute: false })
  saveChanges?: ((changes: readonly RowChange<T>[]) => unknown) | null;

  /** Rows can be moved between reorderable grids that have the same name here. */
  @property({ attribute: 'reorder-group' }) reorderGroup?: string;

  /** An item's children. It makes the grid a tree. */
  @property({ attribute: 'item-children' }) itemChildren?: Accessor<T>;

  /** The key of an item's parent, for a tree that is given as a flat list. */
  @property({ attribute: 'item-parent' }) itemParent?: Accessor<T>;

  /** Whether an item has children to load. */
  @property({ attribute: 'has-children' }) hasChildren?: Accessor<T>;

  /** Loads an item's children when its row is first opened. It makes the grid a tree. */
  @property({ attribute: false })
  loadChildren?: LoadChildren<T>;

  /** Draws the panel that opens beneath a row. In HTML: `<template slot="details">`. */
  @property({ attribute: false }) renderDetails?: ((item: T) => Content) | null;

  /** Loads pages of rows from a server, which then does the sorting and filtering. */
  @property({ attribute: false }) dataSource?: DataSource<T> | null;

  /** Keeps the newest row in view until the user scrolls away. */
  @property({ type: Boolean }) follow = false;

  /** Removes the oldest items from the data once there are more than this. */
  @property({ type: Number, attribute: 'max-items' }) maxItems?: number | null;
}

/** `columns="name, size"`, or JSON. Broken JSON stays text, and is reported as misuse. */
function columnsAttribute(text: string | null): unknown {
  if (!text?.trim().startsWith('[')) return text ? listAttribute.fromAttribute?.(text) : undefined;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
