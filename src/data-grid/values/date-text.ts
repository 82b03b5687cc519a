import { isoText, wallClock, wallDay } from './dates.js';
import { cached, dateFormat, plainText } from './intl.js';

/** Typed dates are Gregorian in every language, so that they can be read back. */
export const GREGORIAN = { calendar: 'gregory', timeZone: 'UTC' } as const;

const NUMERIC = {
  ...GREGORIAN,
  numberingSystem: 'latn',
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
} as const;

const TIME = /(?:T|\b)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?(?: ?([ap])\.? ?m\b\.?)?/i;

/** Dots inside an abbreviation, as Thai has them, do not part words. */
const wordsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/([\p{L}\p{M}])\./gu, '$1')
    .match(/[\p{L}\p{M}]+/gu) ?? [];

/** The language's order of day, month and year, its names of the months, and its filler words. */
const calendarOf = cached((lang) => {
  const order = dateFormat(lang, NUMERIC)
    .formatToParts(0)
    .map((part) => part.type)
    .filter((type) => type === 'day' || type === 'month' || type === 'year');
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
  return { order, months, fillers };
});

/** A two-digit year is the nearest one, from 80 years back to 19 ahead. */
function fullYear(text: string | undefined): number {
  const now = new Date().getFullYear();
  if (text === undefined) return now;
  if (text.length > 2) return text.length === 4 ? Number(text) : NaN;
  return now + 19 - ((now + 19 - Number(text)) % 100);
}

function parseDay(text: string, lang: string): number {
  const { order, months, fillers } = calendarOf(lang);
  const numbers = text.match(/\d+/g) ?? ([] as string[]);
  const words = wordsIn(text).filter((word) => !fillers.has(word));
  const found: Record<string, string | undefined> = {};
  for (const word of words) {
    if (!months.has(word) || (found.month && found.month !== String(months.get(word)))) return NaN;
    found.month = String(months.get(word));
  }
  const long = numbers.findIndex((number) => number.length > 2);
  if (long >= 0) [found.year] = numbers.splice(long, 1);
  const isoOrder = long === 0 && (order[0] !== 'year' || text.includes('-'));
  const open = (isoOrder ? ['month', 'day'] : order).filter((part) => !found[part]);
  const wanted = numbers.length < open.length ? open.filter((part) => part !== 'year') : open;
  if (numbers.length !== wanted.length) return NaN;
  wanted.forEach((part, index) => (found[part] = numbers[index]));
  return wallDay(fullYear(found.year), Number(found.month), Number(found.day));
}

/**
 * Reads a date in ISO form or as the language writes it, with or without month names.
 * `time` is there only when the text has one.
 */
export function parseDate(typed: string, lang: string): { day: number; time?: number } | undefined {
  if (typed.length > 100) return undefined;
  const text = plainText(typed);
  const [clock, hour, minute, second = 0, half] = TIME.exec(text) ?? [];
  const day = parseDay(clock ? text.replace(clock, ' ') : text, lang);
  if (!clock) return Number.isNaN(day) ? undefined : { day };
  const hours = half && +hour <= 12 ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour;
  const time = wallClock(hours, +minute, +second);
  return Number.isNaN(day + time) ? undefined : { day, time };
}

/** The date in the language's own order, as an editor holds it. */
export function editableDate(wall: number, lang: string, time: boolean): string {
  const iso = isoText(wall, time);
  if (iso < '1') return iso;
  const day = plainText(dateFormat(lang, NUMERIC).format(wall));
  return day + iso.slice(10).replace(/(:\d\d):00$/, '$1');
}
