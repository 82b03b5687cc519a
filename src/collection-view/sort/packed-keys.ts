import { firstWhere } from '../search.js';
import { WORD_BITS, type PackedKey } from './radix.js';

/** Text that agrees in this many code units is left to the collator. */
const PREFIX = 128;

/** How many texts, and at most how many of their letters, the alphabet is taken from. */
const SAMPLE_TEXTS = 1000;
const SAMPLE_LETTERS = 4000;

const HALF_WORD = 1 << (WORD_BITS - 1);

/** A double, and room to read a whole word from its last bytes. */
const float = new DataView(new ArrayBuffer(10));

export function fitsOneWord(value: number): boolean {
  return Number.isInteger(value) && value >= -HALF_WORD && value < HALF_WORD;
}

/** Packs integers for which `fitsOneWord` holds. */
export function integerKey(values: readonly number[]): PackedKey {
  return { word: (index) => values[index] + HALF_WORD };
}

/** Packs any numbers by their IEEE 754 bits, in three words that overlap. BigInts are rounded. */
export function floatKey(values: readonly (number | bigint)[]): PackedKey {
  return {
    word(index, depth) {
      const value = Number(values[index]);
      // Magnitudes order as their bits do. All get the sign bit, then negative numbers are inverted.
      float.setFloat64(0, -Math.abs(value));
      const bits = float.getInt32(depth * 3);
      return (value < 0 ? ~bits : bits) >>> (32 - WORD_BITS);
    },
    continues: (_, depth) => depth < 2,
  };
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
export function textKey(
  values: readonly string[],
  indices: Uint32Array,
  compareLetters: (a: string, b: string) => number,
): PackedKey {
  const alphabet = alphabetOf(values, indices, compareLetters);
  const bits = 32 - Math.clz32(alphabet.length);
  /** By code unit: 0 until it is met, -1 if the collator ignores it. */
  const weights = new Int16Array(0x10000);
  const unitsRead = new Uint8Array(values.length);

  function weigh(code: number): number {
    const letter = String.fromCharCode(code);
    const place = firstWhere(0, alphabet.length, (at) => compareLetters(alphabet[at], letter) >= 0);
    return (weights[code] = place || -1);
  }

  return {
    word(index) {
      const text = values[index];
      const length = Math.min(text.length, PREFIX);
      let unit = unitsRead[index];
      let word = 0;
      let room = WORD_BITS;
      while (room >= bits && unit < length) {
        const code = text.charCodeAt(unit++);
        const weight = weights[code] || weigh(code);
        if (weight > 0) word |= weight << (room -= bits);
      }
      unitsRead[index] = unit;
      return word;
    },
    // Only a word whose last place is filled can have more letters after it.
    continues: (word) => (word >> (WORD_BITS % bits)) % (1 << bits) > 0,
  };
}
