import { CHUNK, type Work } from '../work.js';
import { inChunks } from './chunks.js';

/** A sort key as a sequence of unsigned 32-bit words, most significant first. */
export interface PackedKey {
  /** Called at most once for each index and depth, with depths counting up from 0. */
  word(index: number, depth: number): number;
  /** Whether no further word can tell apart the keys that share this one. */
  isLast(word: number, depth: number): boolean;
}

/** Up to this many indices, sorting by insertion beats counting digits. */
const FEW = 48;

/**
 * Sorts the indices in place by their packed keys; equal keys keep their order. All are sorted by
 * their first word, and a later word is read only where the earlier ones tie.
 */
export function* radixSort(order: Uint32Array, key: PackedKey, descending: boolean): Work<void> {
  const words = new Uint32Array(order.length);
  const spareWords = new Uint32Array(order.length);
  const spareOrder = new Uint32Array(order.length);
  const flip = descending ? -1 : 0;
  /** Ranges still to sort, three numbers each: from, to, depth. */
  const pending = [0, order.length, 0];
  /** The bits in which the words of the range at hand differ. */
  let varying = 0;

  function readWords(from: number, start: number, end: number, depth: number): void {
    for (let at = start; at < end; at++) {
      words[at] = key.word(order[at], depth) ^ flip;
      varying |= words[at] ^ words[from];
    }
  }

  function insertionSort(from: number, to: number): void {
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

  function* sortByDigits(from: number, to: number): Work<void> {
    const bits = to - from > 2048 ? 11 : 8;
    const mask = (1 << bits) - 1;
    for (let shift = 0; shift < 32; shift += bits) {
      if (!((varying >>> shift) & mask)) continue;
      const slots = new Int32Array(mask + 2);
      yield* inChunks(from, to, (start, end) => countDigits(slots, shift, mask, start, end));
      slots[0] = from;
      for (let digit = 0; digit < mask; digit++) slots[digit + 1] += slots[digit];
      yield* inChunks(from, to, (start, end) => distribute(slots, shift, mask, start, end));
      words.set(spareWords.subarray(from, to), from);
      order.set(spareOrder.subarray(from, to), from);
    }
  }

  function countDigits(
    slots: Int32Array,
    shift: number,
    mask: number,
    start: number,
    end: number,
  ): void {
    for (let at = start; at < end; at++) slots[((words[at] >>> shift) & mask) + 1]++;
  }

  function distribute(
    slots: Int32Array,
    shift: number,
    mask: number,
    start: number,
    end: number,
  ): void {
    for (let at = start; at < end; at++) {
      const slot = slots[(words[at] >>> shift) & mask]++;
      spareWords[slot] = words[at];
      spareOrder[slot] = order[at];
    }
  }

  function queueTies(from: number, to: number, depth: number): void {
    for (let start = from, at = from + 1; at <= to; at++) {
      if (at < to && words[at] === words[start]) continue;
      if (at - start > 1 && !key.isLast((words[start] ^ flip) >>> 0, depth)) {
        pending.push(start, at, depth + 1);
      }
      start = at;
    }
  }

  /** Sorts pending ranges until a large one comes up or it is time to yield. */
  function sortSmallRanges(): void {
    for (let done = 0; done < CHUNK && isSmallNext();) {
      const depth = pending.pop()!;
      const to = pending.pop()!;
      const from = pending.pop()!;
      readWords(from, from, to, depth);
      insertionSort(from, to);
      queueTies(from, to, depth);
      done += to - from + 1;
    }
  }

  function isSmallNext(): boolean {
    const { length } = pending;
    return length > 0 && pending[length - 2] - pending[length - 3] <= FEW;
  }

  while (pending.length) {
    if (isSmallNext()) sortSmallRanges();
    else {
      const [from, to, depth] = pending.splice(-3);
      varying = 0;
      yield* inChunks(from, to, (start, end) => readWords(from, start, end, depth));
      yield* sortByDigits(from, to);
      queueTies(from, to, depth);
    }
    yield;
  }
}
