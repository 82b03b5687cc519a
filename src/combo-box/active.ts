import type { Key } from '../collection-view/keys.js';
import { findRow, hasItem, rowAt, type Row } from '../collection-view/rows.js';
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
  private wasPlaceholder = false;
  /** Whether the selected option or the best match is still to be found. */
  private seeking = true;

  constructor(private readonly host: XComboBox<T>) {}

  get row(): Row<T> | undefined {
    return rowAt(this.host.rows, this.index ?? -1);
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
    const { key, index } = this;
    if (index !== undefined && key !== HEADER) {
      let found = key === ADD ? (adder.isOffered ? rows.count : -1) : indexNear(rows, key, index);
      if (this.wasPlaceholder) found = findRow(rows, index, 1, (row) => this.isStop(row));
      if (found >= 0) this.hold(found);
      else this.reset(this.seeking || !!options.query);
    }
    if (this.seeking) this.seek();
  }

  private hold(index: number): void {
    const row = rowAt(this.host.rows, index);
    this.index = index;
    this.key = row ? row.key : index < 0 ? HEADER : ADD;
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
    const { rows, options, data, adder, allowCustomValue } = this.host;
    const { exact, source } = options;
    const { length } = options.rows.leading;
    if (exact !== undefined) {
      // In a plain list the place among the matches is the row, which spares a lookup by key.
      return indexNear(rows, data.all.keyOf(exact), length + source.matches().indexOf(exact));
    }
    if (allowCustomValue) return -1;
    const isMatch = (row: Row<T>): boolean =>
      hasItem(row) && (row.kind === 'item' || row.matches) && options.canPick(row.item);
    const first = options.matcher ? findRow(rows, length, 1, isMatch) : -1;
    return first < 0 && adder.isOffered ? rows.count : first;
  }
}
