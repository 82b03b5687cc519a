import { DAY } from '../../collection-view/iso-date.js';

const formats = new Map<string, Intl.DateTimeFormat>();

/** The day that a date stands for, as its start in UTC. Midnight in UTC is that day everywhere. */
export function dayOf(date: Date): number {
  const instant = date.getTime();
  if (instant % DAY === 0) return instant;
  return Math.floor((instant - date.getTimezoneOffset() * 60_000) / DAY) * DAY;
}

/** The day as the language writes it. An invalid date is blank. */
export function dayText(date: Date, lang: string): string {
  const day = dayOf(date);
  if (!formats.has(lang)) formats.set(lang, new Intl.DateTimeFormat(lang, { timeZone: 'UTC' }));
  return Number.isNaN(day) ? '' : formats.get(lang)!.format(day);
}
