import { isObject } from '../../collection-view/accessor.js';
import { sameKey, type Key } from '../../collection-view/keys.js';
import { textMatcher } from '../../collection-view/match.js';
import { indexNear } from '../../element/viewport/anchor.js';
import { findRow, hasItem, rowAt, type Row } from '../../rows/rows.js';
import type { Choices } from './choices.js';
import type { Field } from './field.js';
import type { Options } from './options.js';
import type { BaseContext, Item } from './props.js';
import type { Search } from './search.js';
import type { Value } from './value.js';

interface Context extends BaseContext {
  field: Field;
  choices: Choices;
  value: Value;
  search: Search;
  options: Options;
}

/** The keys of the stops that are not among the rows. */
const HEADER = Symbol();
const FOOTER = Symbol();

/**
 * The option that Enter would pick, while focus stays in the field. Its index is that of a row,
 * or -1 for a table's header, or the row count for the footer.
 */
export class ActiveOption {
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

  constructor(private readonly box: Context) {}

  get row(): Row<Item> | undefined {
    return rowAt(this.box.rows, this.index ?? -1);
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
    this.box.requestUpdate();
  }

  moveTo(index: number | undefined): void {
    if (index === undefined) return;
    this.hold(index);
    this.moved = true;
    this.seeking = false;
    this.box.requestUpdate();
    this.box.viewport.scrollTo(index < this.box.rows.count ? Math.max(index, 0) : -1);
  }

  /** The first stop from `start` on. */
  next(start: number, step: 1 | -1): number | undefined {
    const { box } = this;
    const { count } = box.rows;
    for (let index = start; index >= -1 && index <= count; index += step) {
      const isStop =
        index < 0
          ? box.choices.table
          : index < count
            ? this.isStop(box.rows.at(index))
            : box.options.footer;
      if (isStop) return index;
    }
    return undefined;
  }

  isStop(row: Row<Item>): boolean {
    if (!hasItem(row)) return row.kind !== 'group';
    return (row.kind === 'node' && row.expandable) || !this.box.choices.isDisabled(row.item);
  }

  /** Follows the option to its place in the new rows. Call it on each update while open. */
  update(): void {
    const { rows, options, field, search } = this.box;
    const { key, index, lostLabel } = this;
    if ((index !== undefined || lostLabel !== undefined) && key !== HEADER) {
      let found = key === FOOTER ? (options.footer ? rows.count : -1) : this.find();
      if (this.wasPlaceholder) found = findRow(rows, index ?? 0, 1, (row) => this.isStop(row));
      if (found >= 0) this.hold(found);
      // No other option may take the place of one that the user is about to pick.
      else if (this.moved && this.label !== undefined) this.index = undefined;
      else this.reset(this.seeking || !!field.query);
    }
    if (!this.moved && this.index !== undefined && field.query) {
      // New data may bring the item that the text names.
      const { exact } = search;
      this.seeking ||= exact !== undefined && !sameKey(this.box.data.all.keyOf(exact), this.key);
    }
    if (this.seeking) this.seek();
  }

  /** An item that is its own key is known by its label once the data has been replaced. */
  private find(): number {
    const { rows, labelOf } = this.box;
    const found = indexNear(rows, this.key, this.index ?? 0);
    if (found >= 0 || !this.moved || !isObject(this.key)) return found;
    const isSame = (row: Row<Item>): boolean => hasItem(row) && labelOf(row.item) === this.label;
    const first = findRow(rows, 0, 1, isSame);
    return first >= 0 && findRow(rows, first + 1, 1, isSame) < 0 ? first : -1;
  }

  private hold(index: number): void {
    const row = rowAt(this.box.rows, index);
    this.index = index;
    this.key = row ? row.key : index < 0 ? HEADER : FOOTER;
    this.label = hasItem(row) ? this.box.labelOf(row.item) : undefined;
    this.wasPlaceholder =
      row?.kind === 'placeholder' && index >= this.box.options.rows.leading.length;
  }

  private seek(): void {
    const { rows, choices, field, viewport } = this.box;
    const { source } = choices;
    this.index = undefined;
    if (source.outdated) return;
    this.seeking = !source.rows.count;
    const index = field.query ? this.bestMatch() : this.selected();
    if (index >= 0) this.hold(index);
    viewport.scrollTo(index < rows.count ? Math.max(index, 0) : 0, 'center');
  }

  private selected(): number {
    const { box } = this;
    const { keys } = box.value;
    if (box.props.multiple || box.field.text !== undefined || !keys.length) return -1;
    box.choices.source.expansion?.reveal(keys[0]);
    return box.rows.indexOf(keys[0]);
  }

  private bestMatch(): number {
    const { rows, options, choices, search, field, data, words, props } = this.box;
    const { source } = choices;
    const { exact } = search;
    const { length } = options.rows.leading;
    if (exact !== undefined) {
      // In a plain list the place among the matches is the row, which spares a lookup by key.
      return indexNear(rows, data.all.keyOf(exact), length + source.matches().indexOf(exact));
    }
    if (props.allowCustomValue) return -1;
    // Where Add is offered, a label that only looks like the text is another word: Far for Får.
    const lookalike = options.footer ? textMatcher(field.query, 'equals', words.lang) : undefined;
    const isMatch = (row: Row<Item>): boolean =>
      hasItem(row) &&
      (row.kind === 'item' || row.matches) &&
      choices.canPick(row.item) &&
      !lookalike?.test(this.box.labelOf(row.item));
    const first = search.matcher ? findRow(rows, length, 1, isMatch) : -1;
    return first < 0 && options.footer ? rows.count : first;
  }
}
