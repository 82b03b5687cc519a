// Dates are handled as "wall time": what a calendar and a clock show, in milliseconds as if in UTC.
// No time zone can shift that. A zone matters only for a value that names an instant.
import {
  DAY,
  instantOf,
  isDate,
  offsetOf,
  parseIso,
  wallClock,
  wallDay,
} from '../collection-view/iso-date.js';
import { dateFormat } from './intl.js';

export { DAY, instantOf, wallClock, wallDay };

/** What a date format shows of the time. */
export interface Clock {
  /** Whether it shows the time of day. */
  time: boolean;
  /** Default: the user's. */
  zone?: string;
}

export function clockOf(format: Intl.DateTimeFormatOptions = {}): Clock {
  const { timeStyle, hour, minute, second, dayPeriod, timeZone } = format;
  return { time: Boolean(timeStyle ?? hour ?? minute ?? second ?? dayPeriod), zone: timeZone };
}

export function timeOfDay(wall: number): number {
  return ((wall % DAY) + DAY) % DAY;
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

/** When a zone's clocks show the wall time: twice as they are put back, never as they skip it. */
export function instantsAt(wall: number, zone?: string): number[] {
  const offsets = new Set([wall - DAY, wall + DAY].map((near) => zoneOffset(near, zone)));
  return [...offsets]
    .map((offset) => wall - offset)
    .filter((instant) => instant + zoneOffset(instant, zone) === wall);
}

/** The instant of a wall time. Of a repeated one it is the first, unless `near` is a second one. */
function instantAt(wall: number, zone: string | undefined, near: number): number {
  const [first, second] = instantsAt(wall, zone) as (number | undefined)[];
  // A time that the clocks skip becomes the one after the gap, which is on the same day.
  if (first === undefined) return wall - zoneOffset(wall - DAY, zone);
  const isSecond =
    second !== undefined && instantsAt(near + zoneOffset(near, zone), zone)[1] === near;
  return isSecond ? second : first;
}

/** `new Date('2025-03-04')` means that day, though west of Greenwich it falls on the 3rd. */
function isUtcDay(instant: number, clock: Clock): boolean {
  return !clock.time && !clock.zone && instant % DAY === 0;
}

/** The wall time of a Date, a timestamp or ISO text; NaN for anything else. */
export function wallOf(value: unknown, clock: Clock): number {
  if (typeof value === 'string') {
    const iso = parseIso(value);
    if (!iso) return NaN;
    if (!iso.zone || !(clock.time || clock.zone)) return iso.wall;
  }
  const instant = instantOf(value);
  return isUtcDay(instant, clock) ? instant : instant + zoneOffset(instant, clock.zone);
}

/** `2025-03-04`, or with `time` `2025-03-04 14:30:00` and any milliseconds. */
export function isoText(wall: number, time: boolean): string {
  const [day, clock] = new Date(wall).toISOString().split('T');
  return time ? `${day} ${clock.replace(/(\.000)?Z/, '')}` : day;
}

/**
 * The wall time as a value of the same kind as `like`. For a blank `like` it is ISO text.
 * `known` is the instant that is meant, where the clocks show that time twice.
 */
export function dateLike(
  wall: number,
  like: unknown,
  clock: Clock,
  known?: number,
): Date | number | string {
  const meant = (): number => known ?? instantAt(wall, clock.zone, instantOf(like));
  if (isDate(like) || typeof like === 'number') {
    let instant = isUtcDay(+like, clock) && !timeOfDay(wall) ? wall : meant();
    // A local time that happens to be midnight in UTC must not be taken for a UTC day.
    if (instant !== wall && isUtcDay(instant, clock)) instant++;
    return isDate(like) ? new Date(instant) : instant;
  }
  const { separator, zone = '' } = (typeof like === 'string' && parseIso(like)) || {};
  const written = zone && (clock.time || clock.zone) ? meant() + offsetOf(zone) : wall;
  if (!separator) return isoText(wall, timeOfDay(wall) > 0).replace(' ', 'T');
  const [day, time] = isoText(written, true).split(' ');
  // An unchanged time keeps its spelling, and any digits finer than a millisecond.
  return timeOfDay(written) === timeOfDay(wallOf(like, { time: false }))
    ? day + (like as string).slice(10)
    : day + separator + time + zone;
}
