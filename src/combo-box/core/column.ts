import type { Accessor } from '../../collection-view/accessor.js';
import type { Content } from '../../element/content.js';

/** A column of a combo box's table. */
export interface ComboBoxColumn<T = unknown> {
  /** What the column shows, searches and sorts by. */
  field: Accessor<T>;
  /** By default `field`, if that is a path. */
  header?: string;
  /** Numbers are formatted for the language and aligned at the end. */
  type?: 'text' | 'number';
  /** In pixels, 140 by default. Columns grow and shrink in proportion to it. */
  width?: number;
  /** Turns a value that is not blank into text. */
  format?(value: unknown, item: T): string;
  /** Draws the cell. */
  render?: (item: T) => Content;
}
