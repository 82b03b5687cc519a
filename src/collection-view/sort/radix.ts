import { CHUNK, inChunks, type Work } from '../work.js';

/** Engines keep integers of this size unboxed, even before they have optimised the code. */
export const WORD_BITS = 30;

/** A sort key as a sequence of unsigned words, most significant first. */
export interface PackedKey {
  /** Called at most once for each index and depth, with depths counting up from 0. */
  word: (index: number, depth: number) => number;
  /** Whether the next word may tell apart keys that share this one. Absent for keys of one word. */
  continues?: (word: number, depth: number) => boolean;
}

const DIGIT_BITS = WORD_BITS / 3;
const RADIX = 1 << DIGIT_BITS;

/** Up to this many indices, sorting by insertion beats counting digits. */
const FEW = 80;

/** Counts the values of each of the three digits, in the three thirds of `counts`. */
function countDigits(words: Int32Array, counts: Int32Array, start: number, end: number): void {
  for (let at = start; at < end; at++) {
    const word = words[at];
    counts[word & (RADIX - 1)]++;
    counts[RADIX + ((word >> DIGIT_BITS) & (RADIX - 1))]++;
    counts[2 * RADIX + (word >> (2 * DIGIT_BITS))]++;
  }
}

/** Turns the counts of a digit's values into the first place of each. */
function countsToPlaces(counts: Int32Array, place: number): void {
  for (let value = 0; value < RADIX; value++) {
    const count = counts[value];
    counts[value] = place;
    place += count;
  }
}

function insertionSort(words: Int32Array, order: Uint32Array, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const word = words[next];
    const index = order[next];
    let at = next;
    for (; at > from && words[at - 1] > word; at--) {
      words[at] = words[at - 1];
      order[at] = order[at - 1];
    }
    words[at] = word;
    order[at] = index;
  }
}

/**
 * Sorts the indices in place by their packed keys; equal keys keep their order. All are sorted by
 * their first word, and a later word is read only where the earlier ones tie.
 */
export function* radixSort(
  order: Uint32Array,
  { word, continues }: PackedKey,
  descending: boolean,
): Work<void> {
  const words = new Int32Array(order.length);
  const spareWords = new Int32Array(order.length);
  const spareOrder = new Uint32Array(order.length);
  const flip = descending ? 2 ** WORD_BITS - 1 : 0;
  /** Ranges still to sort, three numbers each: from, to, depth. */
  const large: number[] = [];
  const small: number[] = [];
  let counts: Int32Array | undefined;

  function queue(from: number, to: number, depth: number): void {
    (to - from > FEW ? large : small).push(from, to, depth);
  }

  function readWords(start: number, end: number, depth: number): void {
    for (let at = start; at < end; at++) words[at] = word(order[at], depth) ^ flip;
  }

  function distribute(places: Int32Array, shift: number, start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const place = places[(words[at] >> shift) & (RADIX - 1)]++;
      spareWords[place] = words[at];
      spareOrder[place] = order[at];
    }
  }

  function queueTies(from: number, to: number, depth: number): void {
    if (!continues) return;
    for (let start = from, at = from + 1; at <= to; at++) {
      if (at < to && words[at] === words[start]) continue;
      if (at - start > 1 && continues(words[start] ^ flip, depth)) queue(start, at, depth + 1);
      start = at;
    }
  }

  function sortSomeSmallRanges(): void {
    for (let done = 0; done < CHUNK && small.length;) {
      const depth = small.pop()!;
      const to = small.pop()!;
      const from = small.pop()!;
      readWords(from, to, depth);
      insertionSort(words, order, from, to);
      queueTies(from, to, depth);
      done += to - from;
    }
  }

  queue(0, order.length, 0);
  while (large.length) {
    const [from, to, depth] = large.splice(-3);
    counts = counts?.fill(0) ?? new Int32Array(3 * RADIX);
    yield* inChunks(from, to, (start, end) => {
      readWords(start, end, depth);
      countDigits(words, counts!, start, end);
    });
    for (let digit = 0; digit < 3; digit++) {
      const shift = digit * DIGIT_BITS;
      const places = counts.subarray(digit * RADIX);
      const allAlike = places[(words[from] >> shift) & (RADIX - 1)] === to - from;
      if (allAlike) continue;
      countsToPlaces(places, from);
      yield* inChunks(from, to, (start, end) => distribute(places, shift, start, end));
      words.set(spareWords.subarray(from, to), from);
      order.set(spareOrder.subarray(from, to), from);
    }
    queueTies(from, to, depth);
  }
  while (small.length) {
    sortSomeSmallRanges();
    yield;
  }
}
