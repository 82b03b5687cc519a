import type { CsvWords } from './words.js';

/** The most bytes of a file, or characters of text, that are read. */
const MAX_CSV_SIZE = 100_000_000;

/** The one-based line of a place in the text. */
export function lineAt(text: string, at: number): number {
  return (text.slice(0, at).match(/\r\n?|\n/g)?.length ?? 0) + 1;
}

/** The encoding that the bytes declare by a mark, or betray by the zeros of UTF-16. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += byte ? 0 : 1));
  if (Math.abs(zeros[0] - zeros[1]) <= start.length / 16) return undefined;
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

function decodeBytes(bytes: Uint8Array, words: CsvWords, encoding?: string): string {
  const known = markedEncoding(bytes) ?? encoding;
  const strict = new TextDecoder(known, { fatal: true });
  try {
    return strict.decode(bytes);
  } catch {
    const text = new TextDecoder(known).decode(bytes);
    // Windows-1252 hardly ever forms valid UTF-8 sequences: a file with many is damaged UTF-8.
    const count = (pattern: RegExp): number => text.slice(0, 1e6).match(pattern)?.length ?? 0;
    if (!known && count(/[\x80-\ufffc]/g) <= count(/\ufffd/g)) {
      return new TextDecoder('windows-1252').decode(bytes);
    }
    const line = lineAt(text, text.indexOf('\ufffd'));
    throw new Error(words.say('gridCsvEncoding', { line, encoding: strict.encoding }));
  }
}

/** The text of a file or string. Throws for what is too large or is no delimited text. */
export async function csvText(
  source: Blob | string,
  words: CsvWords,
  encoding?: string,
): Promise<string> {
  const isText = typeof source === 'string';
  if (!isText && typeof (source as Partial<Blob> | null)?.arrayBuffer !== 'function') {
    throw new TypeError('loadCsv: pass a File, a Blob or the text itself.');
  }
  if ((isText ? source.length : source.size) > MAX_CSV_SIZE) {
    throw new Error(words.say('gridCsvTooLarge', { limit: MAX_CSV_SIZE / 1e6 }));
  }
  const bytes = isText ? undefined : new Uint8Array(await source.arrayBuffer());
  const start = bytes
    ? String.fromCharCode(...bytes.subarray(0, 4))
    : (source as string).slice(0, 4);
  if (start === 'PK\x03\x04' || start === '\xd0\xcf\x11\xe0') {
    throw new Error(words.say('gridCsvWorkbook'));
  }
  const text = (bytes ? decodeBytes(bytes, words, encoding) : (source as string)).replace(
    /^\ufeff+/,
    '',
  );
  const binary = text.indexOf('\0');
  if (
    binary >= 0 ||
    /^\s*(%PDF-|<(!doctype|html|\?xml)|(\[\s*)?\{\s*")/i.test(text.slice(0, 200))
  ) {
    throw new Error(words.say('gridCsvNotText', { line: lineAt(text, Math.max(binary, 0)) }));
  }
  // Old DOS programs end a file with Control+Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
