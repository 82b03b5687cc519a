// Reads dates as people type them: with any separators, and with or without month names.
import { dayIn, daysOf, fullYear, hasGregorianMonths, isGregorian, thisYear } from './calendars.js';
import { wallClock, wallDay } from './dates.js';
import { cached, dateFormat } from './intl.js';
import { plainText } from './plain-text.js';

const GREGORIAN = { calendar: 'gregory', timeZone: 'UTC' } as const;

export const NUMERIC = {
  ...GREGORIAN,
  numberingSystem: 'latn',
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
} as const;

/** How a column writes its days, where that is not as the language does in the Gregorian calendar. */
export interface DayStyle {
  calendar: string;
  /** Of `day`, `month` and `year`. */
  order?: string[];
  /** Whether a day and a month in digits change places. */
  swapped?: boolean;
  /** A wall time in the era that is meant. Default: now. */
  near?: number;
}

const TIME = /(?:T|\b)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?(?: ?([ap])\.? ?m\b\.?)?/i;

/** Dots inside an abbreviation, as Thai has them, do not separate words. */
const wordsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/([\p{L}\p{M}])\./gu, '$1')
    .match(/[\p{L}\p{M}]+/gu) ?? [];

const orderOf = (lang: string, options: Intl.DateTimeFormatOptions): string[] =>
  dateFormat(lang, { ...GREGORIAN, ...options })
    .formatToParts(0)
    .map((part) => part.type)
    .filter((type) => type === 'day' || type === 'month' || type === 'year');

/** The language's orders of day, month and year, its names of the months, and its filler words. */
const conventionsOf = cached((lang) => {
  const order = orderOf(lang, NUMERIC);
  const withoutYear = orderOf(lang, { month: 'numeric', day: 'numeric' });
  const withName = orderOf(lang, { dateStyle: 'long' });
  const months = new Map<string, number>();
  const fillers = new Set(['st', 'nd', 'rd', 'th']);
  for (const tag of ['en', lang]) {
    for (const options of [
      { dateStyle: 'long' },
      { dateStyle: 'medium' },
      { month: 'long' },
      { month: 'short' },
    ] as const) {
      for (let month = 1; month <= 12; month++) {
        const text = dateFormat(tag, { ...GREGORIAN, ...options }).format(wallDay(2001, month, 1));
        for (const word of wordsIn(text)) {
          if ((months.get(word) ?? month) !== month) fillers.add(word);
          months.set(word, month);
        }
      }
    }
  }
  return { order, withoutYear, withName, months, fillers };
});

/** What each number is, if none is the month's name. `undefined` where the language does not say. */
function orderFor(
  text: string,
  numbers: string[],
  lang: string,
  own?: string[],
): string[] | undefined {
  const { order: usual, withoutYear, withName } = conventionsOf(lang);
  const order = own ?? usual;
  const long = numbers.findIndex((number) => number.length > 2);
  if (long === 0)
    return order[0] === 'year' && !text.includes('-') ? order : ['year', 'month', 'day'];
  if (order[0] !== 'year') return long === 1 ? undefined : order;
  if (numbers.length === 2) return withoutYear;
  // `14/3 25` sets its year apart, as `25/3/14` does not.
  if (long < 0 && !/^\d+\/\d+[ -]+\d+$/.test(text)) return order;
  if (long === 1) return undefined;
  // Swedish has 2025-03-04, but also 4/3 and 4 mars 2025, and so 4/3 2025.
  if (withName.join() === [...withoutYear, 'year'].join()) return withName;
  const [first, second] = numbers.map(Number);
  if (first > 12 || first === second) return ['day', 'month', 'year'];
  return second > 12 ? ['month', 'day', 'year'] : undefined;
}

/** The day, the month and any year that the text holds, as digits. */
function fieldsIn(text: string, lang: string, style: DayStyle): Partial<Record<string, string>> {
  const { withName, months, fillers } = conventionsOf(lang);
  const numbers = text.match(/\d+/g) ?? ([] as string[]);
  const named = new Set(
    wordsIn(text)
      .filter((word) => !fillers.has(word))
      .map((word) => months.get(word)),
  );
  if (named.size > 1 || named.has(undefined) || text.includes('+')) return {};
  const found: Record<string, string | undefined> = {};
  // Beside a name, the order is that of the long form.
  const order = named.size ? withName : orderFor(text, numbers, lang, style.order);
  if (named.size) {
    found.name = found.month = String([...named][0]);
    const long = numbers.findIndex((number) => number.length > 2);
    if (long >= 0) [found.year] = numbers.splice(long, 1);
  }
  const open = (order ?? []).filter((part) => !found[part]);
  const wanted = numbers.length < open.length ? open.filter((part) => part !== 'year') : open;
  if (numbers.length !== wanted.length) return {};
  wanted.forEach((part, index) => (found[part] = numbers[index]));
  const isSwapped = style.swapped && !found.name && wanted[0] !== 'year';
  return isSwapped ? { ...found, day: found.month, month: found.day } : found;
}

/** The start of the day that plain text names, or NaN. */
export function parseDay(text: string, lang: string, style: DayStyle = GREGORIAN): number {
  const { calendar, near = NaN } = style;
  const { name, year: written, month, day } = fieldsIn(text.trim(), lang, style);
  if (!day || (name && !hasGregorianMonths(calendar))) return NaN;
  const year = written ? fullYear(calendar, written) : thisYear(calendar);
  if (isGregorian(calendar)) return wallDay(year, Number(month), Number(day));
  const { era } = dayIn(calendar, Number.isNaN(near) || !written ? Date.now() : near);
  const days = daysOf(calendar, year, Number(day));
  return days.find((each) => each.era === era && each.month === String(Number(month)))?.wall ?? NaN;
}

/** The language's words for AM and PM. */
const dayPeriodsOf = cached((lang) =>
  [3, 15].map((hour) => {
    const format = dateFormat(lang, { hour: 'numeric', hour12: true, timeZone: 'UTC' });
    const parts = format.formatToParts(hour * 3_600_000);
    return plainText(parts.find(({ type }) => type === 'dayPeriod')?.value ?? '').toLowerCase();
  }),
);

/** Splits plain text into the rest and its time of day: `undefined` without one, NaN for a wrong one. */
export function splitTime(text: string, lang: string): [rest: string, time?: number] {
  const match = TIME.exec(text);
  if (!match) return [text];
  const [clock, hour, minute, second = 0, english] = match;
  let before = text.slice(0, match.index).trim().toLowerCase();
  let after = text
    .slice(match.index + clock.length)
    .trim()
    .toLowerCase();
  let half = english ? Number(/p/i.test(english)) : -1;
  if (half < 0 && /\p{L}/u.test(text)) {
    const halves = dayPeriodsOf(lang);
    // A single letter before the time may be an era's, as in Arabic.
    const leads = (word: string): boolean =>
      word.length > 1 && before.endsWith(word) && !/\p{L}$/u.test(before.slice(0, -word.length));
    half = halves.findIndex((word) => word && (after === word || leads(word)));
    if (after === halves[half]) after = '';
    else if (half >= 0) before = before.slice(0, -halves[half].length);
  }
  const hours = half >= 0 && +hour <= 12 ? (+hour % 12) + half * 12 : +hour;
  const isPossible = half !== 0 || +hour <= 12;
  return [`${before} ${after}`.trim(), isPossible ? wallClock(hours, +minute, +second) : NaN];
}

/** Reads a Gregorian date as the language writes it. `time` is there only when the text has one. */
export function parseDate(typed: string, lang: string): { day: number; time?: number } | undefined {
  if (typed.length > 100) return undefined;
  const [rest, time] = splitTime(plainText(typed), lang);
  const day = parseDay(rest, lang);
  return Number.isNaN(day + (time ?? 0)) ? undefined : { day, time };
}
