import { isObject } from '../collection-view/accessor.js';
import { sameKey, type Key } from '../collection-view/keys.js';
import { textMatcher } from '../collection-view/match.js';
import { findRow, hasItem, rowAt, type Row } from '../rows/rows.js';
import { indexNear } from '../element/viewport/anchor.js';
import type { XComboBox } from './combo-box.js';
import { ADD, HEADER } from './rows.js';
import { columnsOf } from './table.js';

/**
 * The option that Enter would pick, while focus stays in the field. Its index is that of a row,
 * or -1 for a table's header, or the row count for the Add row.
 */
export class ActiveOption<T> {
  index?: number;
  /** The active cell of a table. */
  column = 0;
  /** Whether the user went there, as opposed to it being the selected option or the best match. */
  moved = false;
  private key: Key;
  /** The label of the option, if it is an item. */
  private label?: string;
  private wasPlaceholder = false;
  /** Whether the selected option or the best match is still to be found. */
  private seeking = true;

  constructor(private readonly host: XComboBox<T>) {}

  get row(): Row<T> | undefined {
    return rowAt(this.host.rows, this.index ?? -1);
  }

  /** The label of the option that the user went to, while new data lacks it. */
  get lostLabel(): string | undefined {
    return this.moved && this.index === undefined ? this.label : undefined;
  }

  /** Starts over, on opening and after typing. */
  reset(seeking = true): void {
    this.index = undefined;
    this.moved = false;
    this.seeking = seeking;
    this.host.requestUpdate();
  }

  moveTo(index: number | undefined): void {
    if (index === undefined) return;
    this.hold(index);
    this.moved = true;
    this.seeking = false;
    this.host.requestUpdate();
    this.host.viewport.scrollTo(index < this.host.rows.count ? Math.max(index, 0) : -1);
  }

  /** The first stop from `start` on. */
  next(start: number, step: 1 | -1): number | undefined {
    const { host } = this;
    const { count } = host.rows;
    for (let index = start; index >= -1 && index <= count; index += step) {
      const isStop =
        index < 0
          ? columnsOf(host).length
          : index < count
            ? this.isStop(host.rows.at(index))
            : host.adder.isOffered;
      if (isStop) return index;
    }
    return undefined;
  }

  isStop(row: Row<T>): boolean {
    if (!hasItem(row)) return row.kind !== 'group';
    return (row.kind === 'node' && row.expandable) || !this.host.options.isDisabled(row.item);
  }

  /** Follows the option to its place in the new rows. Call it on each update while open. */
  update(): void {
    const { rows, adder, options } = this.host;
    const { key, index, lostLabel } = this;
    if ((index !== undefined || lostLabel !== undefined) && key !== HEADER) {
      let found = key === ADD ? (adder.isOffered ? rows.count : -1) : this.find();
      if (this.wasPlaceholder) found = findRow(rows, index ?? 0, 1, (row) => this.isStop(row));
      if (found >= 0) this.hold(found);
      // No other option may take the place of one that the user is about to pick.
      else if (this.moved && this.label !== undefined) this.index = undefined;
      else this.reset(this.seeking || !!options.query);
    }
    if (!this.moved && this.index !== undefined && options.query) {
      // New data may bring the item that the text names.
      const { exact } = options;
      this.seeking ||= exact !== undefined && !sameKey(this.host.data.all.keyOf(exact), this.key);
    }
    if (this.seeking) this.seek();
  }

  /** An item that is its own key is known by its label once the data has been replaced. */
  private find(): number {
    const { rows, labelOf } = this.host;
    const found = indexNear(rows, this.key, this.index ?? 0);
    if (found >= 0 || !this.moved || !isObject(this.key)) return found;
    const isSame = (row: Row<T>): boolean => hasItem(row) && labelOf(row.item) === this.label;
    const first = findRow(rows, 0, 1, isSame);
    return first >= 0 && findRow(rows, first + 1, 1, isSame) < 0 ? first : -1;
  }

  private hold(index: number): void {
    const row = rowAt(this.host.rows, index);
    this.index = index;
    this.key = row ? row.key : index < 0 ? HEADER : ADD;
    this.label = hasItem(row) ? this.host.labelOf(row.item) : undefined;
    this.wasPlaceholder =
      row?.kind === 'placeholder' && index >= this.host.options.rows.leading.length;
  }

  private seek(): void {
    const { rows, options, viewport } = this.host;
    const { source } = options;
    this.index = undefined;
    if (source.pending) return;
    this.seeking = !source.rows.count;
    const index = options.query ? this.bestMatch() : this.selected();
    if (index >= 0) this.hold(index);
    viewport.scrollTo(index < rows.count ? Math.max(index, 0) : 0, 'center');
  }

  private selected(): number {
    const { rows, options, chosen, multiple, text } = this.host;
    if (multiple || text !== undefined || !chosen.keys.length) return -1;
    options.tree?.reveal(chosen.keys[0]);
    return rows.indexOf(chosen.keys[0]);
  }

  private bestMatch(): number {
    const { rows, options, data, adder, words, allowCustomValue } = this.host;
    const { exact, source } = options;
    const { length } = options.rows.leading;
    if (exact !== undefined) {
      // In a plain list the place among the matches is the row, which spares a lookup by key.
      return indexNear(rows, data.all.keyOf(exact), length + source.matches().indexOf(exact));
    }
    if (allowCustomValue) return -1;
    // Where Add is offered, a label that only looks like the text is another word: Far for Får.
    const lookalike = adder.isOffered
      ? textMatcher(options.query, 'equals', words.lang)
      : undefined;
    const isMatch = (row: Row<T>): boolean =>
      hasItem(row) &&
      (row.kind === 'item' || row.matches) &&
      options.canPick(row.item) &&
      !lookalike?.test(this.host.labelOf(row.item));
    const first = options.matcher ? findRow(rows, length, 1, isMatch) : -1;
    return first < 0 && adder.isOffered ? rows.count : first;
  }
}
