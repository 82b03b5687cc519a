export type MatchMode = 'contains' | 'starts-with' | 'ends-with' | 'equals';

export interface TextMatcher {
  test(text: string): boolean;
  /** Where the text matches, in order. Ranges cover whole characters and never touch. */
  ranges(text: string): [start: number, end: number][];
}

/**
 * Accents, Hebrew and Arabic vowel points, and invisible characters. Marks that spell a word,
 * such as Indic vowel signs and Japanese voicing marks, are not among them.
 */
const IGNORED =
  /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u064b-\u065f\u0670]|\u0640|\p{DI}/gu;

/** What Unicode does not decompose: the first character of each entry reads as the rest. */
const RESPELLINGS = `łl øo đd ðd ħh ŧt əe æae œoe þth ‘' ’' ʻ' ʼ' “" ”" ‐- –- —-`.split(' ');

/** A character as a reader sees it: a flag, or a code point with what attaches to it. */
const CLUSTER =
  /\p{RI}\p{RI}|.(?:[\p{M}\p{EMod}\u1160-\u11ff\uff9e\uff9f]|\u200d\p{ExtPict}?){0,99}/gsu;

const foldedCharacters = new Map<number, string>();

/** The folded form of each code unit met so far that folds to one code unit; otherwise 0. */
const foldedUnits = new Uint16Array(0x10000);

function foldCharacter(code: number): string {
  let folded = foldedCharacters.get(code);
  if (folded === undefined) {
    folded = String.fromCodePoint(code)
      .normalize('NFKD')
      .replace(IGNORED, '')
      // The round trip turns ẞ and ß into ss, ς into σ and ı into i.
      .toLowerCase()
      .toUpperCase()
      .replace(/./gu, (upper) => {
        const letter = upper.toLowerCase();
        // Katakana reads as hiragana.
        if (letter >= 'ァ' && letter <= 'ヶ') return String.fromCharCode(letter.charCodeAt(0) - 96);
        return RESPELLINGS.find((entry) => entry[0] === letter)?.slice(1) ?? letter;
      });
    foldedCharacters.set(code, folded);
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    if (folded.length === 1 && code <= 0xffff && !isSurrogate) {
      foldedUnits[code] = folded.charCodeAt(0);
    }
  }
  return folded;
}

/** The text without case and accents. Each code point folds on its own, in every language alike. */
export function foldText(text: string): string {
  let folded = '';
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index)!;
    if (code > 0xffff) index++;
    folded += foldCharacter(code);
  }
  return folded;
}

/** For each matched length, the longest shorter match that ends at the same place (Knuth-Morris-Pratt). */
function fallbacksOf(units: Uint16Array): Int32Array {
  const fallbacks = new Int32Array(units.length + 1).fill(-1);
  units.forEach((unit, index) => {
    let matched = fallbacks[index];
    while (matched >= 0 && units[matched] !== unit) matched = fallbacks[matched];
    fallbacks[index + 1] = matched + 1;
  });
  return fallbacks;
}

/**
 * Regular expressions are native code from their first use, and faster than a loop even later. For a
 * short query in ASCII, this gives one that proves a match in Latin text, and one that also finds
 * any character that the first knows nothing of: text that it misses cannot match.
 */
function latinPatterns(wanted: string): [proof: RegExp, suspicion: RegExp] | undefined {
  if (!/^[ -~]{1,32}$/.test(wanted)) return undefined;
  const spellings = new Map<string, string>();
  let unknown = '\\u0180-\\uffff';
  for (let code = 0; code < 0x180; code++) {
    const folded = foldCharacter(code);
    const escaped = `\\u${code.toString(16).padStart(4, '0')}`;
    if (folded.length !== 1) unknown += escaped;
    else if (wanted.includes(folded))
      spellings.set(folded, (spellings.get(folded) ?? '') + escaped);
  }
  const source = wanted.replace(/./g, (letter) => `[${spellings.get(letter)}]`);
  return [new RegExp(source), new RegExp(`${source}|[${unknown}]`)];
}

/** Maps matches, given by their starts in the folded text, back to the original. */
function originalRanges(text: string, starts: number[], length: number): [number, number][] {
  const ranges: [number, number][] = [];
  let next = 0;
  let offset = 0;
  for (const { 0: cluster, index } of text.matchAll(CLUSTER)) {
    while (starts[next] + length <= offset) next++;
    if (next === starts.length) break;
    offset += foldText(cluster).length;
    if (starts[next] >= offset) continue;
    const last = ranges.at(-1);
    if (last?.[1] === index) last[1] += cluster.length;
    else ranges.push([index, index + cluster.length]);
  }
  return ranges;
}

/**
 * Matches text whose `foldText` contains, starts with, ends with or equals that of the query. So in
 * the first two modes, a query that extends another matches a subset of what the other matches.
 */
export function textMatcher(query: string, mode: MatchMode = 'contains'): TextMatcher {
  const wanted = foldText(query);
  const { length } = wanted;
  const units = new Uint16Array(length).map((_, index) => wanted.charCodeAt(index));
  const fallbacks = fallbacksOf(units);
  const atStart = mode === 'starts-with' || mode === 'equals';
  const atEnd = mode === 'ends-with' || mode === 'equals';

  function firstMatch(folded: string): number {
    if (!atStart && !atEnd) return folded.indexOf(wanted);
    const start = atStart ? 0 : folded.length - length;
    return folded.startsWith(wanted, start) && (!atEnd || start + length === folded.length)
      ? start
      : -1;
  }

  /** Folds as it reads, in one pass and without allocating, while units fold one to one. */
  function scan(text: string): boolean {
    let matched = 0;
    for (let index = 0; index < text.length; index++) {
      if (matched === length) {
        if (!atEnd) return true;
        if (atStart || !length) return firstMatch(foldText(text)) >= 0;
        matched = fallbacks[matched];
      }
      const unit = foldedUnits[text.charCodeAt(index)];
      if (!unit) return firstMatch(foldText(text)) >= 0;
      while (matched >= 0 && units[matched] !== unit) {
        if (atStart) return false;
        matched = fallbacks[matched];
      }
      matched++;
    }
    return matched === length;
  }

  const [proof, suspicion] = (mode === 'contains' && latinPatterns(wanted)) || [];

  return {
    test: suspicion ? (text) => suspicion.test(text) && (proof!.test(text) || scan(text)) : scan,

    ranges(text) {
      const folded = foldText(text);
      const starts: number[] = [];
      let start = length ? firstMatch(folded) : -1;
      while (start >= 0) {
        starts.push(start);
        start = atStart || atEnd ? -1 : folded.indexOf(wanted, start + length);
      }
      return originalRanges(text, starts, length);
    },
  };
}
