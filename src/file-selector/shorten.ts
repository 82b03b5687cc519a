/** A drive, a UNC share, the home folder or the POSIX root. */
const ROOT = /^(?:[a-z]:[\\/]|\\\\[^\\]+\\[^\\]+\\|~?\/)/i;

/** Whole characters: an emoji or a letter with its accents counts as one. */
function charactersOf(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

const lengthOf = (text: string): number => charactersOf(text).length;

/** The last part of a Windows or POSIX path. */
export function baseName(path: string): string {
  return path.split(/[\\/]/).findLast(Boolean) ?? '';
}

function shortenName(name: string, max: number): string {
  const characters = charactersOf(name);
  if (characters.length <= max) return name;
  const room = max - 1;
  const extension = lengthOf(/(\.tar)?\.[^.\s]{1,10}$/.exec(name)?.[0] ?? '');
  const tail = Math.min(room, Math.max(extension, Math.floor(room / 2)));
  return [...characters.slice(0, room - tail), '…', ...(tail ? characters.slice(-tail) : [])].join(
    '',
  );
}

/**
 * Shortens a name or a path in the middle, to at most `max` characters. It gives up, in order:
 * the outer folders, the root, the middle of the name, and last the extension.
 */
export function shortenPath(path: string, max: number): string {
  if (path.length <= max || lengthOf(path) <= max) return path;
  const root = ROOT.exec(path)?.[0] ?? '';
  // Each part starts with its separator.
  const parts = path.slice(root.length).split(/(?=[\\/].)/);
  const name = parts.at(-1) ?? '';
  let shortened = '';
  let tail = '';
  for (const part of parts.slice(1).reverse()) {
    tail = part + tail;
    if (lengthOf(root + tail) >= max) break;
    shortened = `${root}…${tail}`;
  }
  if (shortened) return shortened;
  if (parts.length > 1 && lengthOf(name) < max) return `…${name}`;
  return shortenName(name.replace(/^[\\/]/, ''), Math.max(1, Math.floor(max)));
}
