// What counts as a date, for sorting, grouping and showing alike.
// "Wall time" is what a calendar and a clock show, in milliseconds as if in UTC.

export const DAY = 86_400_000;

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:([Tt ])(\d\d):(\d\d)(?::(\d\d(?:[.,]\d+)?))?( ?(?:[Zz]|UTC|[+-]\d\d(?::?\d\d){0,2}))?)?$/;

/** Whether the value is a Date, valid or not, made in this frame or in another. */
export function isDate(value: unknown): value is Date {
  if (typeof value !== 'object' || value === null) return false;
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]';
}

/** The start of a day, or NaN when the calendar has no such day. */
export function wallDay(year: number, month: number, day: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : NaN;
}

/** Milliseconds since midnight, or NaN when a clock has no such time. */
export function wallClock(hour: number, minute: number, second: number): number {
  const valid = hour < 24 && minute < 60 && second < 60;
  return valid ? (hour * 60 + minute) * 60_000 + Math.floor(second * 1000 + 1e-6) : NaN;
}

/** Milliseconds ahead of UTC, or NaN when no zone can be. Takes `Z`, `+02`, `+0530` or `GMT-8`. */
export function offsetOf(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+-])(\d\d?):?(\d\d)?:?(\d\d)?/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * wallClock(+hours, +minutes, +seconds);
}

export interface IsoDate {
  /** The day and time as written. */
  wall: number;
  /** NaN when the text names no zone. */
  instant: number;
  /** What stands between the day and the time. Empty when there is no time. */
  separator: string;
  /** The zone as written, or empty. */
  zone: string;
}

/** Reads ISO 8601 text, and its variants from SQL databases such as `2025-03-04 14:30:00+02`. */
export function parseIso(text: string): IsoDate | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const [, year, month, day, separator = '', hour = 0, minute = 0, second = '', zone = ''] = match;
  const wall = wallDay(+year, +month, +day) + wallClock(+hour, +minute, +second.replace(',', '.'));
  const instant = zone ? wall - offsetOf(zone) : NaN;
  return Number.isNaN(zone ? instant : wall) ? undefined : { wall, instant, separator, zone };
}

/** The instant that a Date, a timestamp or ISO text with a zone names; else NaN. */
export function instantOf(value: unknown): number {
  if (typeof value === 'string') return parseIso(value)?.instant ?? NaN;
  return typeof value === 'number' || isDate(value) ? new Date(+value).getTime() : NaN;
}
