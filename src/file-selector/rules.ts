import { misuse } from '../element/events.js';
import type { RejectReason } from './events.js';
import type { SelectorHost } from './host.js';
import { isOfType } from './media-types.js';

export interface Refusal {
  file: File;
  reason: RejectReason;
}

/** The extensions and media types of an `accept` text. Like the browser, it skips anything else. */
export function acceptedTypes(accept: string | null | undefined): string[] {
  return (accept ?? '')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter((type) => /^\.\S+$|^[\w.+-]+\/([\w.+-]+|\*)$|^\*\/\*$/.test(type));
}

function isAccepted(file: File, types: string[]): boolean {
  const name = file.name.toLowerCase();
  return (
    !types.length ||
    types.some((type) => (type[0] === '.' ? name.endsWith(type) : isOfType(file, type)))
  );
}

export const takesMany = (host: SelectorHost): boolean =>
  host.mode === 'directory' || (host.mode !== 'save' && !!host.multiple);

const countLimit = (host: SelectorHost): number =>
  takesMany(host) ? (host.maxFiles ?? Infinity) : 1;

/** A file's name, with its folders when it came from one. */
export const pathOf = (file: File): string => file.webkitRelativePath || file.name;

/** Throws for a limit that is no number, which would otherwise let everything through. */
export function checkSettings(host: SelectorHost): void {
  for (const name of ['maxSize', 'maxFiles'] as const) {
    if (!((host[name] ?? 0) >= 0)) throw misuse(host, name, 'give a plain number, such as 2000.');
  }
  if (!['open', 'save', 'directory'].includes(host.mode ?? 'open')) {
    throw misuse(host, 'mode', 'use "open", "save" or "directory".');
  }
}

/** Applies `accept`, `maxSize` and the number of files, with `taken` places already in use. */
export function screen(
  host: SelectorHost,
  files: readonly File[],
  taken = 0,
): { accepted: File[]; refused: Refusal[] } {
  const types = acceptedTypes(host.accept);
  const room = countLimit(host) - taken;
  const accepted: File[] = [];
  const refused: Refusal[] = [];
  for (const file of files) {
    if (!isAccepted(file, types)) refused.push({ file, reason: 'type' });
    else if (file.size > (host.maxSize ?? Infinity)) refused.push({ file, reason: 'size' });
    else if (accepted.length >= room) refused.push({ file, reason: 'count' });
    else accepted.push(file);
  }
  return { accepted, refused };
}

/** A size in decimal units, as `1.5 MB`. */
export function formatSize(bytes: number, lang: string): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes * 1.00005)) / 3));
  return (bytes / 1000 ** power).toLocaleString(lang, {
    style: 'unit',
    unit: ['', 'kilo', 'mega', 'giga', 'tera'][power] + 'byte',
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: 1,
  });
}

/** The reason for a refusal, in the user's words. */
export function explain(host: SelectorHost, { file, reason }: Refusal): string {
  const { words } = host;
  const key = (
    {
      type: 'fileWrongType',
      size: 'fileTooLarge',
      count: 'fileTooMany',
      'not-folder': 'fileNotFolder',
    } as const
  )[reason];
  return words.say(key, {
    name: pathOf(file),
    accept: acceptedTypes(host.accept).join(', '),
    size: reason === 'size' ? formatSize(host.maxSize ?? 0, words.lang) : '',
    count: countLimit(host),
  });
}
