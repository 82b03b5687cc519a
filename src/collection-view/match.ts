import type { Fields } from './accessor.js';
import { codeUnit } from './code-unit.js';
import { respellingOf, searchForm } from './collation.js';
import { withSkip, type Picks, type Predicate } from './predicate.js';

export type MatchMode = 'contains' | 'starts-with' | 'ends-with' | 'equals';

export interface Marker {
  /** Where the text matches, in order. Ranges cover whole characters and never touch. */
  ranges(text: string): [start: number, end: number][];
}

export interface TextMatcher extends Marker {
  test(text: string): boolean;
  /**
   * The test for items whose text matches, with a skip where that is faster than testing each.
   * With a `field`, `textOf` is taken to return what that holds whenever it is text.
   */
  within<T>(textOf: (item: T) => string, field?: string): Predicate<T>;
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

const NOT_ASCII = /[^\0-\x7f]/gu;

const foldedCharacters = new Map<string, string>();

/** The folded form of ASCII, and of each other code unit met so far that folds to one; otherwise 0. */
const foldedUnits = new Uint16Array(0x10000);
for (let code = 0; code < 0x80; code++) {
  foldedUnits[code] = String.fromCharCode(code).toLowerCase().charCodeAt(0);
}

function foldCharacter(character: string): string {
  let folded = foldedCharacters.get(character);
  if (folded === undefined) {
    folded = character
      .normalize('NFKD')
      .replace(IGNORED, '')
      // The round trip turns ẞ and ß into ss, ς into σ and ı into i.
      .toLowerCase()
      .toUpperCase()
      .replace(/./gu, (upper) => {
        const letter = upper.toLowerCase();
        // Katakana reads as hiragana.
        const isKatakana = letter >= 'ァ' && letter <= 'ヶ';
        if (isKatakana) return searchForm(String.fromCharCode(letter.charCodeAt(0) - 96));
        return RESPELLINGS.find((entry) => entry[0] === letter)?.slice(1) ?? searchForm(letter);
      });
    foldedCharacters.set(character, folded);
    const code = character.charCodeAt(0);
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    if (folded.length === 1 && !isSurrogate) foldedUnits[code] = folded.charCodeAt(0);
  }
  return folded;
}

/** The text without case and accents. Each code point folds on its own, in every language alike. */
export function foldText(text: string): string {
  return text.replace(NOT_ASCII, foldCharacter).toLowerCase();
}

/** How many units of a query the bits of one unboxed integer can follow. */
const FOLLOWED = 30;

/**
 * Reads text in one pass, folding as it goes, without allocating or branching on what it finds
 * (Shift-And). Bit n of the state says that the query's first n + 1 units end here; `masks` has,
 * for each unit, a bit for each of its places in the query. Returns the bits of all states, or only
 * those of the last, or -1 at a character that does not fold to one known unit.
 */
function follow(text: string, masks: Int32Array, atStart: boolean, atEnd: boolean): number {
  const restart = atStart ? 0 : 1;
  let next = 1;
  let state = 0;
  let seen = 0;
  for (let index = 0, { length } = text; index < length; index++) {
    const unit = foldedUnits[codeUnit.call(text, index)];
    if (!unit) return -1;
    state = unit < masks.length ? next & masks[unit] : 0;
    seen |= state;
    next = (state << 1) | restart;
    if (!next) break;
  }
  return atEnd ? state : seen;
}

/**
 * The first position whose text reaches the `last` bit anywhere, or has a character that `follow`
 * cannot read. It repeats the loop of `follow`, because a call for each item is slower.
 */
function seek<T>(
  items: readonly T[],
  picks: Picks,
  textOf: (item: T) => string,
  field: string | undefined,
  masks: Int32Array,
  last: number,
  at: number,
  end: number,
): number {
  for (; at < end; at++) {
    const item = items[picks ? picks[at] : at];
    const stored = field ? (item as Fields | null)?.[field] : undefined;
    const text = typeof stored === 'string' ? stored : textOf(item);
    for (let index = 0, state = 0, { length } = text; index < length; index++) {
      const unit = foldedUnits[codeUnit.call(text, index)];
      state = unit < masks.length ? ((state << 1) | 1) & masks[unit] : 0;
      if (!unit || state & last) return at;
    }
  }
  return end;
}

/** Maps matches, given by their starts in the folded text, back to the original. */
function originalRanges(
  text: string,
  starts: number[],
  length: number,
  fold: (text: string) => string,
): [number, number][] {
  const ranges: [number, number][] = [];
  let next = 0;
  let offset = 0;
  // In ASCII each code unit is a character, so the slow CLUSTER pattern is not needed.
  const clusters = text.search(NOT_ASCII) < 0 ? text : text.match(CLUSTER)!;
  let index = 0;
  for (const cluster of clusters) {
    while (starts[next] + length <= offset) next++;
    if (next === starts.length) break;
    const start = index;
    index += cluster.length;
    offset += clusters === text ? 1 : fold(cluster).length;
    if (starts[next] >= offset) continue;
    const last = ranges.at(-1);
    if (last?.[1] === start) last[1] = index;
    else ranges.push([start, index]);
  }
  return ranges;
}

/**
 * Matches text whose `foldText` contains, starts with, ends with or equals that of the query. With
 * `lang`, it also matches by that language's other spellings, as German "Mueller" finds "Müller".
 * In the first two modes, a query that extends another matches a subset of what the other matches.
 */
export function textMatcher(
  query: string,
  mode: MatchMode = 'contains',
  lang?: string,
): TextMatcher {
  const plain = foldedMatcher(query, mode);
  const respelling = respellingOf(lang);
  if (!respelling) return plain;
  const { spellings, apply } = respelling;
  const respelled = foldText(apply(query));
  if (!spellings.some((spelling) => respelled.includes(spelling))) return plain;
  const other = foldedMatcher(query, mode, (text) => foldText(apply(text)));
  const test = (text: string): boolean => plain.test(text) || other.test(apply(text));
  return {
    test,
    within: (textOf) => (item) => test(textOf(item)),
    ranges: (text) => (plain.test(text) ? plain : other).ranges(text),
  };
}

/** `fold` is for the query and for marking. The tests always use `foldText`. */
function foldedMatcher(query: string, mode: MatchMode, fold = foldText): TextMatcher {
  const wanted = fold(query);
  const { length } = wanted;
  const atStart = mode === 'starts-with' || mode === 'equals';
  const atEnd = mode === 'ends-with' || mode === 'equals';

  function firstMatch(folded: string): number {
    if (!atStart && !atEnd) return folded.indexOf(wanted);
    const start = atStart ? 0 : folded.length - length;
    return folded.startsWith(wanted, start) && (!atEnd || start + length === folded.length)
      ? start
      : -1;
  }

  // A longer query is followed as far as it can be, and what passes that is compared whole.
  const isWhole = length <= FOLLOWED;
  const units = wanted
    .slice(0, FOLLOWED)
    .split('')
    .map((unit) => unit.charCodeAt(0));
  const masks = new Int32Array(Math.max(0xff, ...units) + 1);
  units.forEach((unit, place) => (masks[unit] |= 1 << place));
  const last = 1 << (units.length - 1);

  function test(text: string): boolean {
    const bits = length ? follow(text, masks, atStart, atEnd && isWhole) : -1;
    if (bits >= 0 && !(bits & last)) return false;
    return (bits >= 0 && isWhole) || firstMatch(foldText(text)) >= 0;
  }

  return {
    test,

    within: (textOf, field) =>
      withSkip(
        (item) => test(textOf(item)),
        // A skip does not help a one-letter query, which most texts pass, or a test of the start.
        length > 1 && !atStart
          ? (items, picks, start, end) => seek(items, picks, textOf, field, masks, last, start, end)
          : undefined,
      ),

    ranges(text) {
      const folded = fold(text);
      const starts: number[] = [];
      let start = length ? firstMatch(folded) : -1;
      while (start >= 0) {
        starts.push(start);
        start = atStart || atEnd ? -1 : folded.indexOf(wanted, start + length);
      }
      return starts.length ? originalRanges(text, starts, length, fold) : [];
    },
  };
}
