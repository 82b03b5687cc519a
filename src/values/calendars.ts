// Days in any calendar that `Intl` knows. It converts only one way, so the other way is a search.
import { DAY, wallDay } from './dates.js';
import { cached, dateFormat } from './intl.js';

export interface CalendarDay {
  wall: number;
  era: string;
  year: number;
  /** Its number; in a calendar with leap months it may be a name. */
  month: string;
  day: number;
}

export const isGregorian = (calendar: string): boolean => /^(gregory|iso8601)$/.test(calendar);

/** Whether only the years differ from Gregorian ones. */
export const hasGregorianMonths = (calendar: string): boolean =>
  isGregorian(calendar) || /^(buddhist|japanese|roc)$/.test(calendar);

const fieldsFormat = cached((calendar) => {
  const fields = { era: 'short', year: 'numeric', month: 'numeric', day: 'numeric' } as const;
  return dateFormat('en', { ...fields, calendar, timeZone: 'UTC' });
});

export function dayIn(calendar: string, wall: number): CalendarDay {
  if (isGregorian(calendar)) {
    const date = new Date(wall);
    const month = String(date.getUTCMonth() + 1);
    return { wall, era: '', year: date.getUTCFullYear(), month, day: date.getUTCDate() };
  }
  const parts = fieldsFormat(calendar).formatToParts(wall);
  const fields = Object.fromEntries(parts.map(({ type, value }) => [type, value]));
  const { era = '', year, relatedYear = year, month, day } = fields;
  return { wall, era, year: Number(relatedYear), month, day: Number(day) };
}

/** A year in each era since Meiji. */
const JAPANESE_ERAS = [1880, 1920, 1950, 2000, 2025];

/** The first days of the months in and around a year, in each era that may have it. */
const monthsAround = cached((calendar, year?: number) => {
  const yearLength = (calendar.startsWith('islamic') ? 354.367 : 365.2425) * DAY;
  return (calendar === 'japanese' ? JAPANESE_ERAS : [2025]).flatMap((known) => {
    const anchor = dayIn(calendar, wallDay(known, 7, 1));
    const inYear = anchor.wall + Math.round(((year! - anchor.year) * yearLength) / DAY) * DAY;
    const starts = [];
    for (let wall = inYear + 400 * DAY; wall > inYear - 400 * DAY; wall -= DAY) {
      wall -= (dayIn(calendar, wall).day - 1) * DAY;
      starts.push({ wall, era: anchor.era });
    }
    return starts;
  });
});

const searchDays = cached((calendar, wanted?: { year: number; day: number }) =>
  monthsAround(calendar, wanted!.year).flatMap(({ wall, era }) => {
    const found = dayIn(calendar, wall + (wanted!.day - 1) * DAY);
    return found.era === era && found.year === wanted!.year && found.day === wanted!.day
      ? [found]
      : [];
  }),
);

const MONTHS = Array.from({ length: 12 }, (_, at) => at + 1);

/** That day in each month of that year, or only in the Gregorian `month`. */
export function daysOf(calendar: string, year: number, day: number, month?: number): CalendarDay[] {
  if (!(year >= 1 && year <= 9999 && day >= 1 && day <= 31)) return [];
  if (!isGregorian(calendar)) return searchDays(calendar, { year, day });
  return (month === undefined ? MONTHS : [month])
    .map((each) => wallDay(year, each, day))
    .filter((wall) => !Number.isNaN(wall))
    .map((wall) => dayIn(calendar, wall));
}

export const thisYear = (calendar: string): number => dayIn(calendar, Date.now()).year;

/** Whether years count from a recent event, so that a short number is a whole year. */
export const hasShortYears = (calendar: string): boolean => /^(japanese|roc)$/.test(calendar);

/** Whether a short number may be a year's place in the cycle of 60, as some browsers write it. */
const hasYearCycle = (calendar: string): boolean => /^(chinese|dangi)$/.test(calendar);

/** A two-digit year is the nearest one, from 80 years back to 19 ahead. */
export function nearestYear(calendar: string, digits: number): number {
  const latest = thisYear(calendar) + 19;
  return latest - ((latest - digits + 100) % 100);
}

/** The year that typed digits stand for, or NaN. */
export function fullYear(calendar: string, text: string): number {
  if (hasShortYears(calendar)) return text.length < 4 ? Number(text) : NaN;
  if (text.length <= 2 && !hasYearCycle(calendar)) return nearestYear(calendar, Number(text));
  return text.length === 4 ? Number(text) : NaN;
}
