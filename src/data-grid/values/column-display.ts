import { isObject, labelReader, reader, textOf } from '../../collection-view/accessor.js';
import type { Words } from '../../element/strings/words.js';
import { dateFormatter } from '../../values/date-display.js';
import { clockOf, type Clock } from '../../values/dates.js';
import { numberFormatter } from '../../values/number-display.js';
import type { Column, ColumnOption, ColumnType } from './column.js';
import { displayWords } from './display-words.js';
import { isBlank } from './infer.js';

export interface Choice {
  value: unknown;
  label: string;
  disabled?: boolean;
}

/** Text that means false, with the words that spreadsheets in the most used languages copy. */
export const FALSE = /^(false|no|n|off|0|falsch|faux|falso|onwaar)$/i;

const labelOf = labelReader();

function toChoice(option: ColumnOption): Choice {
  return isObject(option)
    ? { ...option, label: option.label ?? textOf(option.value) }
    : { value: option, label: textOf(option) };
}

/** Reads and formats the values of one column, in the current language of `words`. */
export class ColumnDisplay<T> {
  readonly type: ColumnType;
  readonly clock: Clock;
  readonly words: Words<keyof typeof displayWords>;
  protected readonly intl?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions;
  private formatter?: { lang: string; format: (value: unknown) => string | undefined };
  private fixedChoices?: Choice[];

  constructor(
    readonly column: Column<T>,
    words: Pick<Words<never>, 'with'>,
    /** The loaded items. Parsing looks at them to see what kind of value a blank cell takes. */
    readonly items?: () => Iterable<T>,
    /** Gives a cell's stored value. */
    readonly read: (item: T) => unknown = column.field ? reader(column.field) : () => undefined,
  ) {
    this.words = words.with(displayWords);
    this.type = column.type ?? (column.options ? 'select' : 'text');
    if (typeof column.format === 'object') this.intl = column.format;
    this.clock = clockOf(this.intl);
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
      const format =
        this.type === 'number' ? numberFormatter(lang, this.intl) : dateFormatter(lang, this.intl);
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

  protected label(value: unknown, item?: T): string {
    const choice = this.choices(item).find((other) => other.value === value);
    if (choice) return choice.label;
    return Array.isArray(value) ? value.map(labelOf).join(', ') : labelOf(value);
  }
}
