import { parseIso } from '../collection-view/iso-date.js';
import { dayIn, isGregorian, thisYear } from './calendars.js';
import { DEFAULT_DATE_FORMAT, withoutZone } from './date-display.js';
import { datePattern, type DatePattern, type DateReading } from './date-pattern.js';
import { NUMERIC, parseDay, splitTime, type DayStyle } from './date-text.js';
import { clockOf, DAY, isoText, timeOfDay, wallOf, type Clock } from './dates.js';
import { dateFormat } from './intl.js';
import { plainText } from './plain-text.js';

/** A date whose day and month can change places. */
export const SWAPPABLE = Date.UTC(2025, 2, 4);

const CENTURY = 36_525 * DAY;

/** Parses dates for one format and language, in the calendar of that format. */
export class DateParser {
  private readonly clock: Clock;
  private cachedSyntax?: { patterns: DatePattern[]; style: DayStyle };

  constructor(
    private readonly lang: string,
    private readonly options = DEFAULT_DATE_FORMAT,
    /** Whether day and month are shown in the opposite order to the language's. */
    private readonly swapped = false,
  ) {
    this.clock = clockOf(options);
  }

  /** The text for an editor: the first form that `read` finds unambiguous, whatever the day. */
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
   * Reads ISO text, what the format writes, or a date as people write it. `near` is the wall time
   * that the text replaces, or NaN. Ambiguous text is refused, unless one reading is `near`.
   */
  read(typed: string, near: number): DateReading | undefined {
    if (typed.length > 200) return undefined;
    const text = plainText(typed);
    const { patterns, style } = this.syntax;
    const iso = this.readIso(text);
    // Kyrgyz writes `2025-04-03` for 4 March. Only a format with the year first can look like ISO.
    const candidates = iso && style.order?.[0] !== 'year' ? [] : patterns;
    const shown = candidates.flatMap((pattern) => pattern.read(text, near));
    const plausible = shown.filter(({ day }) => !this.isWrongCalendar(day, style.calendar, near));
    if (iso && !this.isWrongCalendar(iso.day, 'gregory', near)) plausible.unshift(iso);
    if (iso || shown.length) return unambiguous(plausible, near);
    const [rest, time] = splitTime(text, this.lang);
    const day = Number.isNaN(time) ? NaN : this.readDay(rest, near);
    return Number.isNaN(day) ? undefined : { day, time };
  }

  /** How the format writes dates. It is slow to work out, so that waits for the first use. */
  private get syntax(): { patterns: DatePattern[]; style: DayStyle } {
    if (this.cachedSyntax) return this.cachedSyntax;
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
    return (this.cachedSyntax = { patterns, style });
  }

  private readIso(text: string): DateReading | undefined {
    const iso = parseIso(text);
    if (!iso) return undefined;
    const wall = wallOf(text, this.clock);
    const time = timeOfDay(wall);
    const instant = iso.zone && this.clock.time ? iso.instant : undefined;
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
    const day = unambiguous(found, near)?.day ?? NaN;
    if (!Number.isNaN(day) && !this.isWrongCalendar(day, calendar, near)) return day;
    if (isGregorian(calendar) || !/(?<!\d)(19|20)\d\d(?!\d)/.test(text)) return NaN;
    // In the format's calendar such a year is centuries away, so the user means a Gregorian one.
    return parseDay(text, lang, { ...style, calendar: 'gregory' });
  }

  /** Whether the year is centuries away in this calendar, but recent in another that is in use. */
  private isWrongCalendar(day: number, calendar: string, near: number): boolean {
    if (Math.abs(day - near) < CENTURY || Math.abs(day - Date.now()) < 3 * CENTURY) return false;
    const { year } = dayIn(calendar, day);
    const known = [this.syntax.style.calendar, datePattern(this.lang).calendar, 'gregory'];
    return known.some((other) => other !== calendar && Math.abs(year - thisYear(other)) < 150);
  }
}

function unambiguous(readings: DateReading[], near: number): DateReading | undefined {
  const wall = ({ day, time = 0 }: DateReading): number => day + time;
  if (readings.every((reading) => wall(reading) === wall(readings[0]))) return readings.at(0);
  const onDay = readings.filter(({ day }) => day === near - timeOfDay(near));
  return onDay.length < readings.length ? unambiguous(onDay, near) : undefined;
}
