// Dates are handled as "wall time": what a calendar and a clock show, in milliseconds as if in UTC.
// No time zone can shift that. A zone matters only for a value that names an instant.
import { dateFormat } from './intl.js';

export const DAY = 86_400_000;

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:([T ])(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?(Z|[+-]\d\d:?\d\d)?)?$/;

/** How a column sees its dates. */
export interface Clock {
  /** Whether it shows the time of day. */
  time: boolean;
  /** Default: the user's. */
  zone?: string;
}

export function clockOf(format: Intl.DateTimeFormatOptions = {}): Clock {
  return { time: Boolean(format.timeStyle ?? format.hour ?? format.minute), zone: format.timeZone };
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

export function timeOfDay(wall: number): number {
  return ((wall % DAY) + DAY) % DAY;
}

/** Takes `Z`, `+02:00` or `GMT-8`. */
function offsetOf(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d?):?(\d\d)?/.exec(text) ?? [];
  return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}

function zoneOffset(instant: number, timeZone?: string): number {
  if (!timeZone || Number.isNaN(new Date(instant).getTime())) {
    const date = new Date(instant);
    const day = wallDay(date.getFullYear(), date.getMonth() + 1, date.getDate());
    const time = wallClock(date.getHours(), date.getMinutes(), date.getSeconds());
    return day + time + date.getMilliseconds() - instant;
  }
  return offsetOf(dateFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(instant));
}

function instantAt(wall: number, zone?: string): number {
  const guess = wall - zoneOffset(wall, zone);
  const instant = wall - zoneOffset(guess, zone);
  // A time that the clocks skip becomes the one after the gap, which is on the same day.
  return instant + zoneOffset(instant, zone) === wall ? instant : Math.max(guess, instant);
}

/** `new Date('2025-03-04')` means that day, though west of Greenwich it falls on the 3rd. */
function isUtcDay(instant: number, clock: Clock): boolean {
  return !clock.time && !clock.zone && instant % DAY === 0;
}

/** The instant that a Date, a timestamp or ISO text with a zone names; else NaN. */
export function instantOf(value: unknown): number {
  if (typeof value === 'string') {
    const zone = ISO.exec(value)?.[8];
    return zone ? wallOf(value, { time: false }) - offsetOf(zone) : NaN;
  }
  return value instanceof Date || typeof value === 'number' ? new Date(value).getTime() : NaN;
}

/** The wall time of a Date, a timestamp or ISO text; NaN for anything else. */
export function wallOf(value: unknown, clock: Clock): number {
  if (typeof value === 'string') {
    const match = ISO.exec(value);
    if (!match) return NaN;
    const [, year, month, day, , hour = 0, minute = 0, second = 0, zone] = match;
    if (!zone || !(clock.time || clock.zone)) {
      return wallDay(+year, +month, +day) + wallClock(+hour, +minute, +second);
    }
  }
  const instant = instantOf(value);
  return isUtcDay(instant, clock) ? instant : instant + zoneOffset(instant, clock.zone);
}

/** `2025-03-04`, or with `time` `2025-03-04 14:30:00` and any milliseconds. */
export function isoText(wall: number, time: boolean): string {
  const [day, clock] = new Date(wall).toISOString().split('T');
  return time ? `${day} ${clock.replace(/(\.000)?Z/, '')}` : day;
}

/** The wall time as a value of the same kind as `like`. Without a model: ISO text. */
export function dateLike(wall: number, like: unknown, clock: Clock): Date | number | string {
  if (like instanceof Date || typeof like === 'number') {
    let instant = isUtcDay(+like, clock) && !timeOfDay(wall) ? wall : instantAt(wall, clock.zone);
    // A local time that happens to be midnight in UTC must not be taken for a UTC day.
    if (instant !== wall && isUtcDay(instant, clock)) instant++;
    return like instanceof Date ? new Date(instant) : instant;
  }
  const [, , , , separator, , , , zone = ''] = (typeof like === 'string' && ISO.exec(like)) || [];
  const written =
    zone && (clock.time || clock.zone) ? instantAt(wall, clock.zone) + offsetOf(zone) : wall;
  if (!separator) return isoText(wall, timeOfDay(wall) > 0).replace(' ', 'T');
  const [day, time] = isoText(written, true).split(' ');
  // An unchanged time keeps its spelling, and any digits finer than a millisecond.
  return timeOfDay(written) === timeOfDay(wallOf(like, { time: false }))
    ? day + (like as string).slice(10)
    : day + separator + time + zone;
}
