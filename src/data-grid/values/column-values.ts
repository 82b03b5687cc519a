import { isObject, labelReader, reader, textOf } from '../../collection-view/accessor.js';
import { isDate } from '../../collection-view/iso-date.js';
import type { gridEditingStrings } from '../../element/strings/english/grid-editing.js';
import { plainNumber } from '../../values/plain-number.js';
import type { Words } from '../../element/strings/words.js';
import { ColumnDates } from '../../values/column-dates.js';
import type { Column, ColumnOption, ColumnType } from './column.js';
import {
  clockOf,
  dateLike,
  instantOf,
  instantsAt,
  isoText,
  timeOfDay,
  wallOf,
  type Clock,
} from '../../values/dates.js';
import { parseBesideFunction, swapsDayAndMonth, type Show } from '../../values/function-format.js';
import { AS_STORED, DECIMAL_TEXT, firstValues, isBlank } from './infer.js';
import { numberFormat } from '../../values/intl.js';
import { decimalMark, exactNumber, isExact, isNumeric, parseNumber } from '../../values/numbers.js';

export type EditingWords = Pick<Words<keyof typeof gridEditingStrings>, 'lang' | 'say'>;

/** A value, or the reason why the text gives none. */
export type Parsed = { value: unknown; error?: undefined } | { error: string };

export interface Choice {
  value: unknown;
  label: string;
  disabled?: boolean;
}

/** With the words that spreadsheets in the most used languages copy. */
const TRUE = /^(true|yes|y|on|1|x|✓|wahr|vrai|verdadero|vero|verdadeiro|waar)$/i;
const FALSE = /^(false|no|n|off|0|falsch|faux|falso|onwaar)$/i;

/** As in spreadsheets, 15 digits hide the noise of binary fractions. Whole numbers show in full. */
const FRACTION = { maximumSignificantDigits: 15 };

const labelOf = labelReader();

function toChoice(option: ColumnOption): Choice {
  return isObject(option)
    ? { ...option, label: option.label ?? textOf(option.value) }
    : { value: option, label: textOf(option) };
}

/** Reads, formats and parses the values of one column, in the current language of `words`. */
export class ColumnValues<T> {
  readonly type: ColumnType;
  /** The cell's stored value. */
  readonly read: (item: T) => unknown;
  readonly clock: Clock;
  private readonly intl?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions;
  private formatter?: { lang: string; format: (value: unknown) => string | undefined };
  private fixedChoices?: Choice[];
  private dates?: { lang: string; reader: ColumnDates };
  private examples?: unknown[];

  constructor(
    readonly column: Column<T>,
    private readonly words: EditingWords,
    /** Every item at hand, to see what kind of value a blank cell should hold. */
    private readonly items?: () => Iterable<T>,
  ) {
    this.type = column.type ?? (column.options ? 'select' : 'text');
    this.read = column.field ? reader(column.field) : () => undefined;
    if (typeof column.format === 'object') this.intl = column.format;
    this.clock = clockOf(this.intl);
  }

  /** The mark that `parse` takes for a decimal one; `undefined` where the grid reads no numbers. */
  get decimalMark(): string | undefined {
    const readsNumbers = this.type === 'number' && !this.column.parse;
    return readsNumbers ? decimalMark(this.words.lang, this.intl) : undefined;
  }

  /** What the cell shows. */
  text(item: T): string {
    return this.format(this.read(item), item);
  }

  /** Any value as this column shows it. Without an item, whatever depends on the row is left out. */
  format(value: unknown, item?: T): string {
    if (isBlank(value)) return '';
    const { format } = this.column;
    if (typeof format === 'function' && (item !== undefined || format.length < 2)) {
      return textOf(format(value, item as T));
    }
    if (this.type === 'select') return this.label(value, item);
    if (this.type === 'boolean')
      return this.words.say(this.isChecked(value) ? 'gridYes' : 'gridNo');
    if (this.type === 'text') return typeof value === 'string' ? value : this.label(value);
    const { lang } = this.words;
    if (this.formatter?.lang !== lang) {
      const format = this.type === 'number' ? this.numberFormatter(lang) : this.dateFormatter(lang);
      this.formatter = { lang, format };
    }
    return this.formatter.format(value) ?? textOf(value);
  }

  /** How a boolean column reads a value: the text `false` and `0` are off too. */
  isChecked(value: unknown): boolean {
    return Boolean(value) && !FALSE.test(textOf(value));
  }

  choices(item?: T): Choice[] {
    const { options = [] } = this.column;
    if (typeof options !== 'function') return (this.fixedChoices ??= options.map(toChoice));
    return item === undefined ? [] : (options(item) ?? []).map(toChoice);
  }

  /** The text that an editor starts with. `parse` reads it back with no loss. */
  editText(item: T): string {
    return this.exactText(item, (wall) => this.dateText(wall, item));
  }

  /** A wall time as the editor of the item's cell holds it. */
  dateText(wall: number, item: T): string {
    return this.dateReader(item).editText(wall);
  }

  /** As `editText`, in the forms that spreadsheets read in every language. */
  copyText(item: T): string {
    const { time, zone } = this.clock;
    return this.exactText(item, (wall) => {
      const instant = time ? instantOf(this.read(item)) : NaN;
      // As the clocks are put back, a time without a zone is taken for the earlier one.
      const isRepeated = !Number.isNaN(instant) && instantsAt(wall, zone)[1] === instant;
      return isRepeated ? new Date(instant).toISOString() : isoText(wall, time);
    });
  }

  /** Reads typed or pasted text. The value is of the same kind as `like`: a Date, a BigInt. */
  parse(text: string, item: T, like: unknown = this.read(item)): Parsed {
    const { column, words } = this;
    if (column.parse && text !== '') {
      try {
        const value = column.parse(text, item);
        const failed = value === undefined || Number.isNaN(isDate(value) ? +value : value);
        return failed ? { error: words.say('gridInvalid') } : { value };
      } catch (error) {
        return { error: error instanceof Error ? error.message : textOf(error) };
      }
    }
    const typed = text.trim();
    const current = this.read(item);
    const model = isBlank(like) && typed ? this.example() : like;
    // Text cannot say all that an object holds, nor that a value in a text column is a number.
    const isRecord = isObject(model) && !(this.type === 'date' && isDate(model));
    const isOpaque = isRecord || (this.type === 'text' && typeof current !== 'string');
    if (isOpaque && typed && [this.editText(item), this.text(item)].includes(text)) {
      return { value: current };
    }
    if (this.type === 'select') return typed ? this.parseChoice(text, item) : { value: null };
    if (isRecord && !column.setValue) return this.parseRecord(typed, model);
    if (this.type === 'text') return { value: text };
    if (this.type === 'boolean') return this.parseBoolean(typed, current, model);
    if (!typed) return { value: null };
    const parse = this.type === 'number' ? this.parseNumber : this.parseDate;
    const parsed = parse.call(this, typed, item, model);
    const show = this.show(item);
    const isOwnText =
      (parsed.error ?? typeof column.format === 'function') && show(current) === text;
    if (!isOwnText || (parsed.error === undefined && show(parsed.value) === text)) return parsed;
    // The cell's own text is its value. Only bare digits could be meant as a new one.
    const isBare = parsed.error === undefined && !/[\p{L}\p{Sc}%]/u.test(text);
    return isBare ? { error: words.say('gridInvalid') } : { value: current };
  }

  private show(item: T): Show {
    return (value) => {
      try {
        return this.format(value, item);
      } catch {
        return '';
      }
    };
  }

  private dateReader(item: T): ColumnDates {
    const { lang } = this.words;
    if (this.dates?.lang !== lang) {
      const like = isBlank(this.read(item)) ? this.example() : this.read(item);
      const swapped =
        typeof this.column.format === 'function' && swapsDayAndMonth(this.show(item), like, lang);
      this.dates = { lang, reader: new ColumnDates(lang, this.intl, swapped) };
    }
    return this.dates.reader;
  }

  /** A number spelled as in JavaScript, as the kind of value that the column holds. */
  fromCanonical(canonical: string, item: T): Parsed {
    const current = this.read(item);
    return this.numberLike(canonical, isBlank(current) ? this.example() : current);
  }

  private example(): unknown {
    return (this.examples ??= firstValues(this.items?.() ?? [], this.read, 1))[0];
  }

  /** Only a list of words can be made from text. Any other object takes the column's `parse`. */
  private parseRecord(text: string, like: object): Parsed {
    if (!text) return { value: Array.isArray(like) ? [] : null };
    const isWord = (entry: unknown): boolean => typeof entry === 'string' && !entry.includes(',');
    return Array.isArray(like) && like.every(isWord)
      ? { value: text.split(/\s*,\s*/).filter(Boolean) }
      : { error: this.words.say('gridInvalid') };
  }

  private parseChoice(text: string, item: T): Parsed {
    const choices = this.choices(item).filter((choice) => !choice.disabled);
    const same = (other: unknown): boolean =>
      textOf(other).trim().toLowerCase() === text.trim().toLowerCase();
    const tests: ((choice: Choice) => boolean)[] = [
      ({ label }) => label === text,
      ({ label }) => same(label),
      ({ value }) => same(value),
      ({ value }) => typeof this.column.format === 'function' && same(this.format(value, item)),
    ];
    const named = choices.filter(tests.find((test) => choices.some(test)) ?? (() => false));
    // A label that several values share names only the one that the cell has.
    const choice = named.every(({ value }) => value === named[0].value)
      ? named.at(0)
      : named.find(({ value }) => value === this.read(item));
    return choice ? { value: choice.value } : { error: this.words.say('gridNotAnOption') };
  }

  private label(value: unknown, item?: T): string {
    const choice = this.choices(item).find((other) => other.value === value);
    if (choice) return choice.label;
    return Array.isArray(value) ? value.map(labelOf).join(', ') : labelOf(value);
  }

  private exactText(item: T, dateText: (wall: number) => string): string {
    const value = this.read(item);
    if (isBlank(value)) return '';
    if (this.column.parse && typeof this.column.format === 'function') return this.text(item);
    if (this.type === 'boolean') return this.isChecked(value) ? 'TRUE' : 'FALSE';
    if (this.type === 'number' && isNumeric(value)) {
      return exactNumber(value, this.words.lang, this.intl);
    }
    const wall = this.type === 'date' ? wallOf(value, this.clock) : NaN;
    return Number.isNaN(wall) ? this.label(value, item) : dateText(wall);
  }

  private numberFormatter(lang: string): (value: unknown) => string | undefined {
    const own = this.intl && numberFormat(lang, this.intl);
    let [whole, fraction] = [own, own];
    return (value) => {
      if (this.intl === AS_STORED && typeof value === 'string') {
        if (!DECIMAL_TEXT.test(value)) return value;
        const minimumFractionDigits = value.split('.').at(1)?.length ?? 0;
        const options = { useGrouping: false, minimumFractionDigits };
        return numberFormat(lang, options).format(value as `${number}`);
      }
      const plain = own ? undefined : plainNumber(value, lang);
      if (plain || !isNumeric(value)) return plain;
      const isWhole = typeof value === 'bigint' || Number(value) % 1 === 0;
      if (isWhole) return (whole ??= numberFormat(lang)).format(value);
      return (fraction ??= numberFormat(lang, FRACTION)).format(value);
    };
  }

  private dateFormatter(lang: string): (value: unknown) => string | undefined {
    const dates = new ColumnDates(lang, this.intl);
    return (value) => dates.show(value);
  }

  private parseBoolean(text: string, current: unknown, like: unknown): Parsed {
    const says = (key: 'gridYes' | 'gridNo'): boolean =>
      this.words.say(key).toLowerCase() === text.toLowerCase();
    const value = says('gridYes') || (!says('gridNo') && TRUE.test(text));
    if (!value && text && !says('gridNo') && !FALSE.test(text)) {
      return { error: this.words.say('gridNotABoolean') };
    }
    if (text && !isBlank(current) && value === this.isChecked(current)) return { value: current };
    return { value: typeof like === 'number' ? Number(value) : value };
  }

  private parseNumber(text: string, item: T, like: unknown): Parsed {
    const { words } = this;
    const canonical =
      typeof this.column.format === 'function'
        ? parseBesideFunction(text, this.show(item), like, words.lang)
        : parseNumber(text, words.lang, this.intl);
    if (!canonical) return { error: words.say('gridNotANumber', { example: 1234.5 }) };
    return this.numberLike(canonical, like);
  }

  private numberLike(canonical: string, like: unknown): Parsed {
    const { words } = this;
    if (typeof like === 'bigint') {
      return /^-?\d+(\.0+)?$/.test(canonical)
        ? { value: BigInt(canonical.split('.')[0]) }
        : { error: words.say('gridNotWhole') };
    }
    const value = Number(canonical) + 0;
    const asText = typeof like === 'string' && isNumeric(like);
    if (asText && !/e/i.test(canonical)) return { value: canonical };
    if (!isExact(canonical)) return { error: words.say('gridTooManyDigits') };
    return { value: asText ? String(value) : value };
  }

  private parseDate(text: string, item: T, like: unknown): Parsed {
    const { clock, words } = this;
    const current = this.read(item);
    const near = wallOf(current, clock);
    const dates = this.dateReader(item);
    const date = dates.read(text, near);
    if (!date) {
      const example = dates.editText(Date.UTC(2025, 11, 31), false);
      return { error: words.say('gridNotADate', { example }) };
    }
    // A time that the column does not show is not the user's to lose.
    const wall = date.day + (date.time ?? (timeOfDay(near) || 0));
    const isSame =
      wall === near && (date.instant === undefined || date.instant === instantOf(current));
    return { value: isSame ? current : dateLike(wall, like, clock, date.instant) };
  }
}
