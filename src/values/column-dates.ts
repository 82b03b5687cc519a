import { parseIso } from '../collection-view/iso-date.js';
import { dayIn, isGregorian, thisYear } from './calendars.js';
import { datePattern, withoutZone, type DatePattern, type DateReading } from './date-pattern.js';
import { NUMERIC, parseDay, splitTime, type DayStyle } from './date-text.js';
import { clockOf, DAY, instantOf, isoText, timeOfDay, wallOf, type Clock } from './dates.js';
import { dateFormat, plainText } from './intl.js';

/** A date whose day and month can change places. */
export const SWAPPABLE = Date.UTC(2025, 2, 4);

const CENTURY = 36_525 * DAY;

/** Shows and reads the dates of one column in one language, in the calendar of its format. */
export class ColumnDates {
  private readonly clock: Clock;
  private readonly onWall: Intl.DateTimeFormat;
  private readonly inZone?: Intl.DateTimeFormat;
  private learnt?: { patterns: DatePattern[]; style: DayStyle };

  constructor(
    private readonly lang: string,
    private readonly options: Intl.DateTimeFormatOptions = {
      dateStyle: 'medium',
      calendar: 'gregory',
    },
    /** Whether the cells have day and month the other way round than the language has them. */
    private readonly swapped = false,
  ) {
    this.clock = clockOf(options);
    this.onWall = dateFormat(lang, withoutZone(options));
    if (this.clock.time) this.inZone = dateFormat(lang, options);
  }

  /** `undefined` for what is no date. */
  show(value: unknown): string | undefined {
    const instant = this.inZone ? instantOf(value) : NaN;
    if (!Number.isNaN(instant)) return this.inZone?.format(instant);
    const wall = wallOf(value, this.clock);
    return Number.isNaN(new Date(wall).getTime()) ? undefined : this.onWall.format(wall);
  }

  /** What an editor holds: the first form that `read` is sure of, even after a change of the day. */
  editText(wall: number, time = this.clock.time): string {
    const iso = isoText(wall, time).replace(/(:\d\d):00$/, '$1');
    if (iso < '1') return iso;
    const { calendar } = this.syntax.style;
    const written = (options: Intl.DateTimeFormatOptions) => (at: number) =>
      plainText(dateFormat(this.lang, { ...options, calendar, timeZone: 'UTC' }).format(at));
    const forms = [
      written(NUMERIC),
      (at: number) => isoText(at, false),
      written({ dateStyle: 'long' }),
    ];
    const form = forms.find((text) =>
      [SWAPPABLE, wall].every((at) => this.read(text(at), NaN)?.day === at - timeOfDay(at)),
    );
    return form ? form(wall) + iso.slice(10) : iso;
  }

  /**
   * Reads ISO text, what the column shows, or a date as people write it. `near` is the wall time
   * that the text replaces, or NaN. Text that could be two dates is neither, unless one is `near`.
   */
  read(typed: string, near: number): DateReading | undefined {
    if (typed.length > 200) return undefined;
    const text = plainText(typed);
    const { patterns, style } = this.syntax;
    const iso = this.readIso(text);
    // Kyrgyz writes `2025-04-03` for 4 March. Only a format with the year first can look like ISO.
    const rivals = iso && style.order?.[0] !== 'year' ? [] : patterns;
    const shown = rivals.flatMap((pattern) => pattern.read(text, near));
    const sure = shown.filter(({ day }) => !this.isMixedUp(day, style.calendar, near));
    if (iso && !this.isMixedUp(iso.day, 'gregory', near)) sure.unshift(iso);
    if (iso || shown.length) return theOne(sure, near);
    const [rest, time] = splitTime(text, this.lang);
    const day = Number.isNaN(time) ? NaN : this.readDay(rest, near);
    return Number.isNaN(day) ? undefined : { day, time };
  }

  /** Made by the first edit, since showing needs none of it. */
  private get syntax(): { patterns: DatePattern[]; style: DayStyle } {
    if (this.learnt) return this.learnt;
    const { lang, options, swapped } = this;
    const own = datePattern(lang, withoutZone(options));
    const zoned =
      this.clock.time && (options.timeZoneName ?? /long|full/.test(options.timeStyle ?? ''));
    const patterns = zoned ? [own, datePattern(lang, options)] : [own];
    const order = own.shapes[0].filter((type) => /^(year|month|day)$/.test(type));
    const style = {
      calendar: own.calendar,
      swapped,
      order: order.length === 3 ? order : undefined,
    };
    return (this.learnt = { patterns, style });
  }

  private readIso(text: string): DateReading | undefined {
    const iso = parseIso(text);
    if (!iso) return undefined;
    const wall = wallOf(text, this.clock);
    const time = timeOfDay(wall);
    const instant = iso.zone && this.inZone ? iso.instant : undefined;
    return { day: wall - time, time: iso.separator ? time : undefined, instant };
  }

  private readDay(text: string, near: number): number {
    const { lang } = this;
    const { style } = this.syntax;
    const { calendar } = style;
    const typed = parseDay(text, lang, { ...style, near });
    const usual = [
      NUMERIC,
      ...(['medium', 'long', 'full'] as const).map((dateStyle) => ({ dateStyle })),
    ];
    // These know the names of the calendar's months and eras, and of the days of the week.
    const found = Number.isNaN(typed)
      ? usual
          .filter(() => /\p{L}/u.test(text))
          .flatMap((each) =>
            datePattern(lang, { ...each, calendar, timeZone: 'UTC' }).read(text, near),
          )
      : [{ day: typed }];
    const day = theOne(found, near)?.day ?? NaN;
    if (!Number.isNaN(day) && !this.isMixedUp(day, calendar, near)) return day;
    if (isGregorian(calendar) || !/(?<!\d)(19|20)\d\d(?!\d)/.test(text)) return NaN;
    // Such a year is centuries off in the column's calendar, and people know both.
    return parseDay(text, lang, { ...style, calendar: 'gregory' });
  }

  /** Whether a day read in one calendar has a year of our time in another that the user knows. */
  private isMixedUp(day: number, calendar: string, near: number): boolean {
    if (Math.abs(day - near) < CENTURY || Math.abs(day - Date.now()) < 3 * CENTURY) return false;
    const { year } = dayIn(calendar, day);
    const known = [this.syntax.style.calendar, datePattern(this.lang).calendar, 'gregory'];
    return known.some((other) => other !== calendar && Math.abs(year - thisYear(other)) < 150);
  }
}

function theOne(readings: DateReading[], near: number): DateReading | undefined {
  const wall = ({ day, time = 0 }: DateReading): number => day + time;
  if (readings.every((reading) => wall(reading) === wall(readings[0]))) return readings.at(0);
  const onDay = readings.filter(({ day }) => day === near - timeOfDay(near));
  return onDay.length < readings.length ? theOne(onDay, near) : undefined;
}
