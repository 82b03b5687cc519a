import { checkedLike } from '../../values/booleans.js';
import { isObject, textOf } from '../../collection-view/accessor.js';
import { isDate } from '../../collection-view/iso-date.js';
import type { Words } from '../../element/strings/words.js';
import { DateParser } from '../../values/date-parser.js';
import { dateLike, instantOf, instantsAt, isoText, timeOfDay, wallOf } from '../../values/dates.js';
import { parseCustomNumber, swapsDayAndMonth, type Show } from '../../values/function-format.js';
import { isNumeric } from '../../values/number-display.js';
import { decimalMark, exactNumber, isExact, parseNumber } from '../../values/numbers.js';
import { ColumnDisplay, FALSE, type Choice } from './column-display.js';
import type { displayWords } from './display-words.js';
import { firstValues, isBlank } from './infer.js';
import { parsingWords } from './parsing-words.js';

/** A value, or the reason why the text gives none. */
export type Parsed = { value: unknown; error?: undefined } | { error: string };

const TRUE = /^(true|yes|y|on|1|x|✓|wahr|vrai|verdadero|vero|verdadeiro|waar)$/i;

const byDisplay = new WeakMap<object, unknown>();

/** Adds parsing to a column's display. The result is the same object for the same display. */
export function valuesOf<T>(display: ColumnDisplay<T>): ColumnValues<T> {
  if (!byDisplay.has(display)) {
    const { column, words, items, read } = display;
    byDisplay.set(display, new ColumnValues(column, words, items, read));
  }
  return byDisplay.get(display) as ColumnValues<T>;
}

/** Also parses a column's values, and writes them as text that parses back. The core needs neither. */
export class ColumnValues<T> extends ColumnDisplay<T> {
  declare readonly words: Words<keyof typeof displayWords | keyof typeof parsingWords>;
  private dates?: { lang: string; parser: DateParser };
  private examples?: unknown[];

  constructor(...parameters: ConstructorParameters<typeof ColumnDisplay<T>>) {
    super(...parameters);
    this.words.with(parsingWords);
  }

  /** The mark that `parse` takes for a decimal one; `undefined` where the grid reads no numbers. */
  get decimalMark(): string | undefined {
    const readsNumbers = this.type === 'number' && !this.column.parse;
    return readsNumbers ? decimalMark(this.words.lang, this.intl) : undefined;
  }

  /** The text that an editor starts with. `parse` reads it back with no loss. */
  editText(item: T): string {
    return this.exactText(item, (wall) => this.dateText(wall, item));
  }

  /** A wall time as the editor of the item's cell holds it. */
  dateText(wall: number, item: T): string {
    return this.dateParser(item).editText(wall);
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
    const sample = isBlank(like) && typed ? this.example() : like;
    // Unchanged text keeps a value that text cannot express: an object, or a number among text.
    const isRecord = isObject(sample) && !(this.type === 'date' && isDate(sample));
    const isOpaque = isRecord || (this.type === 'text' && typeof current !== 'string');
    if (isOpaque && typed && [this.editText(item), this.text(item)].includes(text)) {
      return { value: current };
    }
    if (this.type === 'select') return typed ? this.parseChoice(text, item) : { value: null };
    if (isRecord && !column.setValue) return this.parseRecord(typed, sample);
    if (this.type === 'text') return { value: text };
    if (this.type === 'boolean') return this.parseBoolean(typed, current, sample);
    if (!typed) return { value: null };
    const parse = this.type === 'number' ? this.parseNumber : this.parseDate;
    const parsed = parse.call(this, typed, item, sample);
    const show = this.show(item);
    const isOwnText =
      (parsed.error ?? typeof column.format === 'function') && show(current) === text;
    if (!isOwnText || (parsed.error === undefined && show(parsed.value) === text)) return parsed;
    // The cell's own text parses to another value. Keep the value, unless bare digits leave doubt.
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

  private dateParser(item: T): DateParser {
    const { lang } = this.words;
    if (this.dates?.lang !== lang) {
      const like = isBlank(this.read(item)) ? this.example() : this.read(item);
      const swapped =
        typeof this.column.format === 'function' && swapsDayAndMonth(this.show(item), like, lang);
      this.dates = { lang, parser: new DateParser(lang, this.intl, swapped) };
    }
    return this.dates.parser;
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
    // A label that several values share is accepted only for the cell's current value.
    const choice = named.every(({ value }) => value === named[0].value)
      ? named.at(0)
      : named.find(({ value }) => value === this.read(item));
    return choice ? { value: choice.value } : { error: this.words.say('gridNotAnOption') };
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

  private parseBoolean(text: string, current: unknown, like: unknown): Parsed {
    const says = (key: 'gridYes' | 'gridNo'): boolean =>
      this.words.say(key).toLowerCase() === text.toLowerCase();
    const value = says('gridYes') || (!says('gridNo') && TRUE.test(text));
    if (!value && text && !says('gridNo') && !FALSE.test(text)) {
      return { error: this.words.say('gridNotABoolean') };
    }
    if (text && !isBlank(current) && value === this.isChecked(current)) return { value: current };
    return { value: checkedLike(value, like) };
  }

  private parseNumber(text: string, item: T, like: unknown): Parsed {
    const { words } = this;
    const canonical =
      typeof this.column.format === 'function'
        ? parseCustomNumber(text, this.show(item), like, words.lang)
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
    const dates = this.dateParser(item);
    const date = dates.read(text, near);
    if (!date) {
      const example = dates.editText(Date.UTC(2025, 11, 31), false);
      return { error: words.say('gridNotADate', { example }) };
    }
    // Text without a time keeps the stored one, which the column may not show.
    const wall = date.day + (date.time ?? (timeOfDay(near) || 0));
    const isSame =
      wall === near && (date.instant === undefined || date.instant === instantOf(current));
    return { value: isSame ? current : dateLike(wall, like, clock, date.instant) };
  }
}
