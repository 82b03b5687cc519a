import { clockOf, instantOf, wallOf } from './dates.js';
import { dateFormat } from './intl.js';

export const DEFAULT_DATE_FORMAT: Intl.DateTimeFormatOptions = {
  dateStyle: 'medium',
  calendar: 'gregory',
};

/** The options for a value that names no zone, and so must not be labelled with one. */
export function withoutZone(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatOptions {
  const timeStyle = options.timeStyle && (options.timeStyle === 'short' ? 'short' : 'medium');
  return { ...options, timeStyle, timeZone: 'UTC', timeZoneName: undefined };
}

/** Formats Dates, timestamps and ISO text. The result is `undefined` for any other value. */
export function dateFormatter(
  lang: string,
  options = DEFAULT_DATE_FORMAT,
): (value: unknown) => string | undefined {
  const clock = clockOf(options);
  const wallFormat = dateFormat(lang, withoutZone(options));
  const instantFormat = clock.time ? dateFormat(lang, options) : undefined;
  return (value) => {
    const instant = instantFormat ? instantOf(value) : NaN;
    if (!Number.isNaN(instant)) return instantFormat?.format(instant);
    const wall = wallOf(value, clock);
    return Number.isNaN(new Date(wall).getTime()) ? undefined : wallFormat.format(wall);
  };
}
