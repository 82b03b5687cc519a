import type { Work } from '../work.js';
import { inChunks } from './chunks.js';
import { mergeSort } from './merge.js';
import type { PackedKey } from './radix.js';

/** Text that agrees in this many code units is left to the collator. */
const PREFIX = 128;

const float = new DataView(new ArrayBuffer(8));

/** Packs numbers as their two IEEE 754 words, changed so that they order as unsigned integers. */
export function numberKey(values: readonly (number | bigint)[]): PackedKey {
  return {
    word(index, depth) {
      // Adding 0 turns -0 into 0.
      float.setFloat64(0, Number(values[index]) + 0);
      const high = float.getInt32(0);
      // Negative numbers have all their bits inverted, the others only their sign.
      const inverted = high >> 31;
      return depth ? float.getInt32(4) ^ inverted : high ^ (inverted | (1 << 31));
    },
    isLast: (_, depth) => depth > 0,
  };
}

/**
 * Packs text by the rank of each code unit among those that occur, as `compareLetters` (a collator
 * that ignores case and accents) orders them. This only approaches the collator's order: it knows
 * nothing of case, accents, contractions (Czech "ch") or expansions (German "ß").
 */
export function* textKey(
  values: readonly string[],
  indices: Uint32Array,
  compareLetters: (a: string, b: string) => number,
): Work<PackedKey> {
  const weights = new Uint16Array(0x10000);
  const letters = [''];
  yield* inChunks(0, indices.length, (start, end) => {
    for (let at = start; at < end; at++) {
      const text = values[indices[at]];
      const length = Math.min(text.length, PREFIX);
      for (let unit = 0; unit < length; unit++) {
        const code = text.charCodeAt(unit);
        if (weights[code]) continue;
        weights[code] = 1;
        letters.push(text[unit]);
      }
    }
  });

  // What the collator ignores equals the empty text, which comes first: its weight is 0.
  const alphabet = Uint32Array.from(letters.keys());
  yield* mergeSort(alphabet, (a, b) => (compareLetters(letters[a], letters[b]) || a - b) < 0);
  let weight = 0;
  yield* inChunks(1, alphabet.length, (start, end) => {
    for (let at = start; at < end; at++) {
      const letter = letters[alphabet[at]];
      if (compareLetters(letters[alphabet[at - 1]], letter)) weight++;
      weights[letter.charCodeAt(0)] = weight;
    }
  });

  const bits = 32 - Math.clz32(weight | 1);
  const perWord = Math.floor(32 / bits);
  const unitsRead = new Uint8Array(values.length);
  return {
    word(index) {
      const text = values[index];
      const length = Math.min(text.length, PREFIX);
      let unit = unitsRead[index];
      let word = 0;
      let room = perWord;
      while (room && unit < length) {
        const next = weights[text.charCodeAt(unit++)];
        if (next) word |= next << (--room * bits);
      }
      unitsRead[index] = unit;
      return word;
    },
    isLast: (word) => !(word & ((1 << bits) - 1)),
  };
}
