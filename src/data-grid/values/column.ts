import type { Accessor } from '../../collection-view/accessor.js';
import type { CommandRef } from '../../command/registry.js';
import type { Content } from '../../element/content.js';

export type ColumnType = 'text' | 'number' | 'date' | 'boolean' | 'select';

/** A choice of a `select` column: the stored value, alone or with the text to show for it. */
export type ColumnOption = string | number | { value: unknown; label?: string; disabled?: boolean };

/** Says what is wrong. Anything but text means that all is well. */
export type Verdict = string | false | null | undefined | void;

/** Any element with a `value`, such as an `<input>` or an `<x-combo-box>`. */
export type CellEditor = HTMLElement & { value: unknown };

/** What `render` is told about its cell. */
export interface CellContext<T> {
  value: unknown;
  /** The value as the grid would show it. */
  text: string;
  column: Column<T>;
}

/** Declared as a method, so that a callback may narrow `value` to what its column holds. */
type ValueCallback<T, R> = { call(value: unknown, item: T): R }['call'];

/** A column of `<x-data-grid>`. */
export interface Column<T = unknown> {
  /** What the column shows. A function needs `setValue` to be editable. */
  field?: Accessor<T>;
  /** Names the column in layouts, sorts and filters. Default: `field`, if that is a path. */
  id?: string;
  /** Default: made from `field`. */
  header?: string;
  /** Default: `select` with `options`, else judged from the first rows. */
  type?: ColumnType;
  /** In pixels. Columns without one fit their first rows and share the spare room. */
  width?: number;
  /** Keeps the column in view at that edge. Right to left, the edges swap. */
  pinned?: 'left' | 'right';
  hidden?: boolean;
  /** Default: `end` for numbers, `center` for booleans, else `start`. */
  align?: 'start' | 'center' | 'end';
  /** `false` keeps users from sorting and grouping by the column. */
  sortable?: boolean;
  /** `false` takes away the column's filter, and leaves it out of the quick filter. */
  filterable?: boolean;
  /** Locks the whole column, or its cell in the rows for which the path or function is true. */
  readOnly?: boolean | Accessor<T>;
  /** The choices of a `select` column. */
  options?: readonly ColumnOption[] | ((item: T) => readonly ColumnOption[]);
  /** Turns a value that is not blank into text: `Intl` options or a function. */
  format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | ValueCallback<T, string>;
  /** Turns typed or pasted text into a value. To refuse the text, throw an error that says why. */
  parse?: (text: string, item: T) => unknown;
  /** Refuses a blank value. */
  required?: boolean;
  /** The lowest number that may be entered. */
  min?: number;
  /** The highest number that may be entered. */
  max?: number;
  /** Checks a new value. `item` is the row as it would be with it. */
  validate?: ValueCallback<T, Verdict | Promise<Verdict>>;
  /** Draws the cell. */
  render?: (item: T, cell: CellContext<T>) => Content;
  /** Replaces the built-in editor: a tag name, or a function that makes the element. */
  editor?: string | ((item: T) => CellEditor);
  /** Returns a copy of the item with the new value, and with whatever else follows from it. */
  setValue?(item: T, value: unknown): T;
  /** What group rows and the totals row show. */
  aggregate?:
    | 'sum'
    | 'average'
    | 'min'
    | 'max'
    | 'count'
    | { call(values: unknown[], items: readonly T[]): unknown }['call'];
  /** Buttons to show in each row, with the item as parameter: commands or their registered names. */
  commands?: readonly CommandRef<T>[];
}
