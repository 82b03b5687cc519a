// A radix sort of indices. Its loops are top-level functions, so that they are compiled only once.
import { CHUNK, inChunks, inRuns, type Work } from '../work.js';

/** A word fits the small integers that JavaScript engines store without allocating. */
export const WORD_BITS = 30;

/** A sort key as a sequence of unsigned words, most significant first. */
export interface PackedKey {
  /** Writes to `words` a word for each index in `order[start, end)`. Depths count up from 0. */
  read(words: Int32Array, order: Uint32Array, start: number, end: number, depth: number): void;
  /** Whether the next word may tell apart keys that share this one. */
  continues(word: number, depth: number): boolean;
}

interface Sorting {
  order: Uint32Array;
  words: Int32Array;
  key: PackedKey | undefined;
  /** 1 ascending, -1 descending. */
  sign: number;
  /** Ranges still to sort, three numbers each: from, to, depth. */
  large: number[];
  small: number[];
}

/** Up to this many indices, sorting by insertion beats counting digits. */
const FEW = 80;

/** Counts the values of each of the three digits, in the three thirds of `counts`. */
function countDigits(
  { order, words }: Sorting,
  counts: Int32Array,
  bits: number,
  start: number,
  end: number,
): void {
  const mask = (1 << bits) - 1;
  for (let at = start; at < end; at++) {
    const word = words[order[at]];
    counts[word & mask]++;
    counts[(1 << bits) + ((word >> bits) & mask)]++;
    counts[(2 << bits) + (word >> (2 * bits))]++;
  }
}

/** Turns the counts of a digit's values into the first place of each. Returns the next place. */
function countsToPlaces(
  counts: Int32Array,
  place: number,
  sign: number,
  start: number,
  end: number,
): number {
  // The length is a power of two, so flipping every bit counts down from the end.
  const mirror = sign > 0 ? 0 : counts.length - 1;
  for (let at = start; at < end; at++) {
    const count = counts[at ^ mirror];
    counts[at ^ mirror] = place;
    place += count;
  }
  return place;
}

function distribute(
  words: Int32Array,
  indices: Uint32Array,
  target: Uint32Array,
  places: Int32Array,
  shift: number,
  start: number,
  end: number,
): void {
  const mask = places.length - 1;
  for (let at = start; at < end; at++) {
    const index = indices[at];
    target[places[(words[index] >> shift) & mask]++] = index;
  }
}

function insertionSort({ order, words, sign }: Sorting, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const index = order[next];
    const word = words[index];
    let at = next;
    for (; at > from && (words[order[at - 1]] - word) * sign > 0; at--) order[at] = order[at - 1];
    order[at] = index;
  }
}

/** Queues the ties that begin in `[start, end)` and end by `to`. Returns where the next may begin. */
function queueTies(
  sorting: Sorting,
  start: number,
  end: number,
  to: number,
  depth: number,
): number {
  const { order, words, key, large, small } = sorting;
  for (let at = start + 1; start < end; start = at++) {
    const word = words[order[start]];
    while (at < to && words[order[at]] === word) at++;
    if (at - start > 1 && key?.continues(word, depth)) {
      (at - start > FEW ? large : small).push(start, at, depth + 1);
    }
  }
  return start;
}

function sortSomeSmallRanges(sorting: Sorting): void {
  const { order, words, key, small } = sorting;
  for (let done = 0; done < CHUNK && small.length;) {
    const depth = small.pop()!;
    const to = small.pop()!;
    const from = small.pop()!;
    key?.read(words, order, from, to, depth);
    insertionSort(sorting, from, to);
    queueTies(sorting, from, to, to, depth);
    done += to - from;
  }
}

/**
 * Sorts the indices in place by their packed keys; equal keys keep their order. All are sorted by
 * their first word, and a later word is read only where the earlier ones tie. `words` has a place
 * for each index. Without a `key`, it already holds the only word of each.
 */
export function* radixSort(
  order: Uint32Array,
  words: Int32Array,
  sign: number,
  key?: PackedKey,
): Work<void> {
  const sorting: Sorting = { order, words, key, sign, large: [], small: [] };
  const { large, small } = sorting;
  (order.length > FEW ? large : small).push(0, order.length, 0);
  const spare: Uint32Array = new Uint32Array(order.length);
  let counts: Int32Array | undefined;
  while (large.length) {
    const [from, to, depth] = large.splice(-3);
    // A large range gets wide digits: the top one is then often equal in all words, and needs no pass.
    const bits = to - from > CHUNK ? 13 : WORD_BITS / 3;
    counts = counts?.length === 3 << bits ? counts.fill(0) : new Int32Array(3 << bits);
    yield* inChunks(from, to, (start, end) => {
      key?.read(words, order, start, end, depth);
      countDigits(sorting, counts!, bits, start, end);
    });
    let [source, target] = [order, spare];
    for (let digit = 0; digit < 3; digit++) {
      const shift = digit * bits;
      const places = counts.subarray(digit << bits, (digit + 1) << bits);
      const allAlike = places[(words[source[from]] >> shift) & (places.length - 1)] === to - from;
      if (allAlike) continue;
      let place = from;
      inRuns(0, places.length, (start, end) => {
        place = countsToPlaces(places, place, sign, start, end);
      });
      yield* inChunks(from, to, (start, end) => {
        distribute(words, source, target, places, shift, start, end);
      });
      [source, target] = [target, source];
    }
    if (source !== order) order.set(source.subarray(from, to), from);
    if (!key) continue;
    let next = from;
    yield* inChunks(from, to, (_, end) => (next = queueTies(sorting, next, end, to, depth)));
  }
  while (small.length) {
    sortSomeSmallRanges(sorting);
    yield;
  }
}
