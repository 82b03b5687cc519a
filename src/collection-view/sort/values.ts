import { isObject, textOf, type Fields } from '../accessor.js';
import { integerWord, wordInteger } from './packed-keys.js';

/** What a value sorts as: a quantity, text, or `''` for a blank. */
export type SortValue = number | bigint | string;

/** Booleans, dates and other objects whose `valueOf` is a number are quantities; the rest is text. */
export function sortValue(value: unknown): SortValue {
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  if (typeof value === 'boolean') return +value;
  try {
    const primitive: unknown = isObject(value) ? value.valueOf() : null;
    if (primitive != null && !isObject(primitive)) return sortValue(primitive);
  } catch {
    // Temporal values refuse `valueOf`. Their text is in ISO order.
  }
  return textOf(value);
}

/**
 * The values of one sort key, read once and told apart by kind. Fresh memory is most of a large
 * sort's cost, so small integers get their word and nothing else.
 */
export class SortValues {
  /** The indices of the quantities from the front, and those of the texts from the back. */
  readonly indices: Uint32Array;
  readonly blanks: number[] = [];
  /** By index. Unless `hasWideNumber`, each quantity has its `integerWord` here. */
  readonly words: Int32Array;
  /** By index: the texts, and if `hasWideNumber`, the quantities. */
  values: SortValue[] | undefined = undefined;
  numberCount = 0;
  textCount = 0;
  hasWideNumber = false;
  hasBigInt = false;

  constructor(private readonly count: number) {
    this.indices = new Uint32Array(count);
    this.words = new Int32Array(count);
  }

  /** Takes in a range of the items, which stand in `order` if that is given. See `fieldOf`. */
  read<T>(
    items: readonly T[],
    order: Uint32Array | undefined,
    valueOf: (item: T) => unknown,
    field: string | undefined,
    start: number,
    end: number,
  ): void {
    const { indices, words } = this;
    for (let index = start; index < end; index++) {
      const item = items[order ? order[index] : index];
      const given = field ? (item as Fields | null)?.[field] : valueOf(item);
      const word = typeof given === 'number' && !this.hasWideNumber ? integerWord(given) : -1;
      if (word < 0) this.add(index, sortValue(given));
      else words[(indices[this.numberCount++] = index)] = word;
    }
  }

  private add(index: number, value: SortValue): void {
    if (value === '') {
      this.blanks.push(index);
      return;
    }
    const values = (this.values ??= new Array<SortValue>(this.count));
    values[index] = value;
    if (typeof value === 'string') {
      this.indices[this.count - ++this.textCount] = index;
      return;
    }
    this.hasBigInt ||= typeof value === 'bigint';
    if (!this.hasWideNumber) {
      this.words[index] = typeof value === 'number' ? integerWord(value) : -1;
      if (this.words[index] < 0) this.widen(values);
    }
    this.indices[this.numberCount++] = index;
  }

  private widen(values: SortValue[]): void {
    this.hasWideNumber = true;
    for (const index of this.indices.subarray(0, this.numberCount)) {
      values[index] = wordInteger(this.words[index]);
    }
  }
}
