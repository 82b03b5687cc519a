import { isObject, textOf, type DirectField, type Fields } from '../accessor.js';
import { codeUnit } from '../code-unit.js';
import { Decimal, type Quantity } from '../decimal.js';
import { parseIso } from '../iso-date.js';
import { integerWord, wordInteger } from './packed-keys.js';

/** What a value sorts as: a quantity, text, or `''` for a blank. */
export type SortValue = Quantity | string;

const COLON = 58;

/** What most servers send, which is respelled without being parsed. */
const WHOLE_SECONDS = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\dZ?$/;

/**
 * ISO times are respelled as by `toISOString`, with any finer digits after that, and so are in the
 * order of their instants. They stay text, to keep their place among days and other text. No zone
 * counts as UTC.
 */
function sortText(text: string): string {
  if (text.length < 16 || codeUnit.call(text, 13) !== COLON) return text;
  if (text.length === 24 && text[10] === 'T' && text[19] === '.' && text[23] === 'Z') return text;
  if (WHOLE_SECONDS.test(text)) return `${text.slice(0, 10)}T${text.slice(11, 19)}.000Z`;
  const iso = parseIso(text);
  if (!iso) return text;
  const finer = /[.,]\d{3}(\d*[1-9])/.exec(text)?.[1] ?? '';
  return new Date(iso.zone ? iso.instant : iso.wall).toISOString() + finer;
}

/** Booleans, dates and other objects whose `valueOf` is a number are quantities; the rest is text. */
export function sortValue(value: unknown): SortValue {
  if (typeof value === 'string') return sortText(value);
  if (typeof value === 'bigint' || value instanceof Decimal) return value;
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  if (typeof value === 'boolean') return +value;
  try {
    const primitive: unknown = isObject(value) ? value.valueOf() : null;
    if (primitive != null && !isObject(primitive)) return sortValue(primitive);
  } catch {
    // Temporal values refuse `valueOf`. Their text is ISO, with the name of any zone after it.
    return sortText(textOf(value).replace(/\[.*/, ''));
  }
  return textOf(value);
}

/**
 * The values of one sort key, read once and split into quantities and texts. A small integer is
 * stored only as its packed word, to save memory.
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
  /** Whether some quantity has more digits than a double holds. */
  hasLongNumber = false;

  constructor(private readonly count: number) {
    this.indices = new Uint32Array(count);
    this.words = new Int32Array(count);
  }

  /** Takes in a range of the items, which stand in `order` if that is given. */
  read<T>(
    items: readonly T[],
    order: Uint32Array | undefined,
    valueOf: (item: T) => unknown,
    field: DirectField | undefined,
    start: number,
    end: number,
  ): void {
    const { indices, words } = this;
    const { name, only } = field ?? {};
    for (let index = start; index < end; index++) {
      const item = items[order ? order[index] : index];
      let given: unknown;
      try {
        if (name) given = (item as Fields | null)?.[name];
      } catch {
        // The getter throws again in `valueOf`, which reports it.
      }
      if (given === undefined || (only && typeof given !== only)) given = valueOf(item);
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
    this.hasLongNumber ||= typeof value !== 'number';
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
