import { codeUnit } from '../code-unit.js';
import type { Quantity } from '../decimal.js';
import { firstWhere } from '../search.js';
import { WORD_BITS, type PackedKey } from './radix.js';

/** Text that agrees in this many code units is left to the collator. */
const PREFIX = 128;

/** How many texts, and at most how many of their letters, the alphabet is taken from. */
const SAMPLE_TEXTS = 1000;
const SAMPLE_LETTERS = 4000;

const HALF_WORD = 1 << (WORD_BITS - 1);

/** From here on, a code unit may change the weight of the one before it. */
const FIRST_MARK = 0x300;

/** Added to the weight of a code unit whose weight alone may not decide its order. */
const INEXACT = 0x4000;

/** A double, and room to read a whole word from its last bytes. */
const float = new DataView(new ArrayBuffer(10));

/** The one word of an integer that fits in one, or -1. */
export function integerWord(value: number): number {
  return (value | 0) === value && value >= -HALF_WORD && value < HALF_WORD ? value + HALF_WORD : -1;
}

/** The integer of an `integerWord`. */
export function wordInteger(word: number): number {
  return word - HALF_WORD;
}

/** Packs any numbers by their IEEE 754 bits, in three words that overlap. Longer ones are rounded. */
export class FloatKey implements PackedKey {
  constructor(private readonly values: readonly Quantity[]) {}

  read(words: Int32Array, order: Uint32Array, start: number, end: number, depth: number): void {
    for (let at = start; at < end; at++) {
      const value = Number(this.values[order[at]]);
      // Magnitudes order as their bits do. All get the sign bit, then negative numbers are inverted.
      float.setFloat64(0, -Math.abs(value));
      const bits = float.getInt32(depth * 3);
      words[order[at]] = (value < 0 ? ~bits : bits) >>> (32 - WORD_BITS);
    }
  }

  continues(_word: number, depth: number): boolean {
    return depth < 2;
  }
}

/** The distinct letters of a sample of the texts, in order, after `''`, which stands for no letter. */
function alphabetOf(
  values: readonly string[],
  indices: Uint32Array,
  compareLetters: (a: string, b: string) => number,
): string[] {
  const letters = new Set(['']);
  const stride = Math.ceil(indices.length / SAMPLE_TEXTS);
  for (let at = 0; at < indices.length && letters.size < SAMPLE_LETTERS; at += stride) {
    for (const unit of values[indices[at]].slice(0, PREFIX).split('')) letters.add(unit);
  }
  return [...letters]
    .sort(compareLetters)
    .filter((letter, at, sorted) => !at || compareLetters(sorted[at - 1], letter));
}

/**
 * Packs text by the place of each code unit in an alphabet, as `compareLetters` (a collator that
 * ignores case and accents) finds it. This only approaches the collator's order: it knows nothing of
 * case, accents, contractions (Czech "ch") or expansions (German "ß"), and rare letters share a place.
 */
export class TextKey implements PackedKey {
  private readonly alphabet: string[];
  private readonly bits: number;
  /** By code unit: its place, which is 0 if it is ignored, and `INEXACT`; 0 until it is met. */
  private readonly weights = new Int16Array(0x10000);
  private readonly unitsRead: Uint8Array;
  /** By index: whether anything read so far was inexact. */
  private readonly inexact: Uint8Array;

  constructor(
    private readonly values: readonly string[],
    indices: Uint32Array,
    private readonly compareLetters: (a: string, b: string) => number,
  ) {
    this.alphabet = alphabetOf(values, indices, compareLetters);
    this.bits = 32 - Math.clz32(this.alphabet.length);
    this.unitsRead = new Uint8Array(values.length);
    this.inexact = new Uint8Array(values.length);
  }

  read(words: Int32Array, order: Uint32Array, start: number, end: number): void {
    const { values, bits, weights, unitsRead, inexact } = this;
    for (let at = start; at < end; at++) {
      const index = order[at];
      const text = values[index];
      const length = Math.min(text.length, PREFIX);
      let unit = unitsRead[index];
      let word = 0;
      let room = WORD_BITS;
      let all = 0;
      while (room >= bits && unit < length) {
        const code = codeUnit.call(text, unit++);
        const weight = weights[code] || this.weigh(code);
        all |= weight;
        if (weight !== INEXACT) word |= (weight & ~INEXACT) << (room -= bits);
      }
      if (all & INEXACT || (unit < text.length && codeUnit.call(text, unit) >= FIRST_MARK))
        inexact[index] = 1;
      unitsRead[index] = unit;
      words[index] = word;
    }
  }

  /** Only a word whose last place is filled can have more letters after it. */
  continues(word: number): boolean {
    return ((word >> (WORD_BITS % this.bits)) & ((1 << this.bits) - 1)) > 0;
  }

  /**
   * Whether the collator too must put two texts in the order that their keys gave them: the keys
   * differ, and every letter read weighs as one ASCII character does. This holds only in a locale
   * that never weighs such characters together.
   */
  decides(words: Int32Array, a: number, b: number): boolean {
    const { inexact, unitsRead } = this;
    return !inexact[a] && !inexact[b] && (words[a] !== words[b] || unitsRead[a] !== unitsRead[b]);
  }

  private weigh(code: number): number {
    const { alphabet, compareLetters } = this;
    const letter = String.fromCharCode(code);
    const place = firstWhere(0, alphabet.length, (at) => compareLetters(alphabet[at], letter) >= 0);
    const [base] = letter.normalize('NFD');
    const isPlain =
      code < FIRST_MARK &&
      /[ -~]/.test(base) &&
      [base, alphabet[place] ?? ''].every((other) => !compareLetters(other, letter));
    return (this.weights[code] = isPlain && place ? place : place + INEXACT);
  }
}
