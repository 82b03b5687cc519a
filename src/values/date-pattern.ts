// Reads dates as one `Intl` format writes them, in any language and calendar. The numbers in the
// text suggest a few dates, and one counts only if the format writes it as that very text.
import {
  dayIn,
  daysOf,
  fullYear,
  isGregorian,
  nearestYear,
  type CalendarDay,
} from './calendars.js';
import { DAY, instantsAt, timeOfDay, wallClock } from './dates.js';
import { cached, dateFormat } from './intl.js';
import { plainText } from './plain-text.js';

export interface DateReading {
  /** The wall time at which the day starts. */
  day: number;
  /** There only when the text has one. */
  time?: number;
  /** There only when the text names its zone. */
  instant?: number;
}

/** The numbers of a text, by the type of their part. */
type Numbers = Partial<Record<string, string>>;

/** Days that between them have every month and weekday, and both summer and winter time. */
const SAMPLES = Array.from({ length: 14 }, (_, at) => Date.UTC(2025, 0, 20 + at * 29, 12));

export class DatePattern {
  readonly calendar: string;
  /** Its types of parts. */
  readonly fields: ReadonlySet<string>;
  /** Each sequence of numbers that it writes, as their types. */
  readonly shapes: string[][];
  private readonly numberingSystem: string;
  private readonly formatter: Intl.DateTimeFormat;

  constructor(
    lang: string,
    private readonly options?: Intl.DateTimeFormatOptions,
  ) {
    this.formatter = dateFormat(lang, options);
    const resolved = this.formatter.resolvedOptions();
    this.calendar = resolved.calendar;
    this.numberingSystem = resolved.numberingSystem;
    const samples = SAMPLES.map((sample) =>
      this.formatter.formatToParts(sample).map(({ type, value }) => ({
        type: (type as string) === 'relatedYear' ? 'year' : type,
        count: this.numbersIn(value).length,
      })),
    );
    this.fields = new Set(samples[0].map(({ type }) => type));
    const shapes = samples.map((parts) =>
      parts.flatMap(({ type, count }) => Array<string>(count).fill(type)),
    );
    this.shapes = [...new Map(shapes.map((shape) => [shape.join(), shape])).values()];
  }

  /**
   * Every date that is written as the text. What the format leaves out, such as the century,
   * comes from `near`: the wall time that the text replaces, or NaN.
   */
  read(text: string, near: number): DateReading[] {
    const numbers = this.numbersIn(text);
    const wanted = this.comparable(text);
    for (const shape of this.shapes.filter(({ length }) => length === numbers.length)) {
      const found: Numbers = Object.fromEntries(shape.map((type, at) => [type, numbers[at]]));
      const times = this.times(found, near);
      for (const days of this.days(found, near)) {
        const readings = days.flatMap((day) => times.flatMap((t) => this.verify(day, t, wanted)));
        if (readings.length) return readings;
      }
    }
    return [];
  }

  /** Japanese has a word for the first year of an era. */
  private plain(text: string): string {
    return plainText(text, this.numberingSystem).replace(/元(?=年|$)/, '1');
  }

  private numbersIn(text: string): string[] {
    return this.plain(text).match(/\d+/g) ?? [];
  }

  /** Without what people vary freely: case, leading zeros, spaces, commas and closing dots. */
  private comparable(text: string): string {
    return this.plain(text)
      .toLowerCase()
      .replace(/(?<!\d)0+(?=\d)|(?<!\d)\.|\.(?!\d)/g, (found) => (found === '.' ? ' ' : ''))
      .replace(/[\s,]+/g, ' ')
      .replace(/(?<!\d) | (?!\d)/g, '')
      .replaceAll('−', '-');
  }

  /** Sets of days to try, the likeliest first. */
  private *days(found: Numbers, near: number): Generator<number[]> {
    const { calendar, fields } = this;
    const isBlank = Number.isNaN(near);
    if (!['year', 'month', 'day'].some((field) => fields.has(field))) {
      if (!isBlank && Object.keys(found).length) yield [near - timeOfDay(near)];
      return;
    }
    const base = dayIn(calendar, isBlank ? Date.now() : near);
    const fits = (day: CalendarDay): boolean =>
      fields.has('month') || day.month === (isBlank ? '1' : base.month);
    // Only Gregorian months have the same numbers in every year and language.
    const month = found.month && isGregorian(calendar) ? Number(found.month) : undefined;
    const named = [Array.from({ length: 31 }, (_, at) => at + 1)];
    const unwritten = fields.has('day') ? named : [[isBlank ? 1 : base.day], [1]];
    for (const year of this.years(found.year, isBlank ? undefined : base)) {
      for (const numbers of found.day ? [[Number(found.day)]] : unwritten) {
        const days = numbers.flatMap((day) => daysOf(calendar, year ?? base.year, day, month));
        const inEra = days.filter(({ era }) => fields.has('era') || era === base.era);
        yield inEra.filter(fits).map(({ wall }) => wall);
      }
    }
  }

  private years(text: string | undefined, near?: CalendarDay): (number | undefined)[] {
    if (!text) return [undefined];
    const year = fullYear(this.calendar, text);
    if (text.length > 2) return [year];
    const own = near && near.year % 100 === Number(text) ? [near.year] : [];
    return [...new Set([...own, nearestYear(this.calendar, Number(text)), year])];
  }

  private times(found: Numbers, near: number): (number | undefined)[] {
    const { minute = 0, second = 0, fractionalSecond = 0 } = found;
    if (!(found.hour ?? found.minute ?? found.second)) return [undefined];
    const hour = Number(found.hour ?? Math.floor(timeOfDay(near) / (DAY / 24)));
    const hours = found.hour ? [hour % 12, (hour % 12) + 12] : [hour];
    return hours
      .map((each) => wallClock(each, +minute, Number(`${second}.${fractionalSecond}`)))
      .filter((time) => !Number.isNaN(time));
  }

  private verify(day: number, time: number | undefined, wanted: string): DateReading[] {
    const wall = day + (time ?? 0);
    const isWritten = (at: number): boolean =>
      this.comparable(this.formatter.format(at)) === wanted;
    if (!this.fields.has('timeZoneName')) return isWritten(wall) ? [{ day, time }] : [];
    const instant = instantsAt(wall, this.options?.timeZone).find(isWritten);
    return instant === undefined ? [] : [{ day, time, instant }];
  }
}

/** Options that write no name of a zone must be for UTC, as `withoutZone` gives them. */
export const datePattern = cached(
  (lang, options?: Intl.DateTimeFormatOptions) => new DatePattern(lang, options),
);
