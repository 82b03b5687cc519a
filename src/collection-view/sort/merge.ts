import { inChunks, type Work } from '../work.js';

/** How many blocks are merged between two yields. Each costs a few comparisons. */
const BLOCKS = 1024;

/**
 * Sorts the indices in place by `precedes`, a strict total order. Input that is already right costs
 * one comparison per index, and a misplaced block only a few more, however long it is. Neighbours
 * for which `areInOrder` holds cost none.
 */
export function* mergeSort(
  order: Uint32Array,
  precedes: (a: number, b: number) => boolean,
  areInOrder?: (a: number, b: number) => boolean,
): Work<void> {
  /** Where each sorted run starts, and where the last one ends. */
  let bounds = [0];
  yield* inChunks(1, order.length, (start, end) => {
    for (let at = start; at < end; at++) {
      const before = order[at - 1];
      if (!areInOrder?.(before, order[at]) && precedes(order[at], before)) bounds.push(at);
    }
  });
  bounds.push(order.length);

  /** The first place in a sorted range that does not precede `index`. Near places are found fastest. */
  function placeOf(index: number, run: Uint32Array, from: number, to: number): number {
    for (let step = 1; from < to; step *= 2) {
      const probe = Math.min(from + step - 1, (from + to) >>> 1);
      if (precedes(run[probe], index)) from = probe + 1;
      else to = probe;
    }
    return from;
  }

  const spare = new Uint32Array(order.length);
  let blocks = 0;
  while (bounds.length > 2) {
    for (let run = 2; run < bounds.length; run += 2) {
      const middle = bounds[run - 1];
      let right = middle;
      let left = placeOf(order[right], order, bounds[run - 2], middle);
      let target = left;
      for (let at = left; at < middle; at++) spare[at] = order[at];
      // Blocks come from each side in turn. The search for one shows that the other's is not empty.
      while (left < middle) {
        const rightEnd = placeOf(spare[left], order, right + 1, bounds[run]);
        while (right < rightEnd) order[target++] = order[right++];
        const leftEnd =
          right < bounds[run] ? placeOf(order[right], spare, left + 1, middle) : middle;
        while (left < leftEnd) order[target++] = spare[left++];
        if (++blocks % BLOCKS === 0) yield;
      }
      if (++blocks % BLOCKS === 0) yield;
    }
    bounds = bounds.filter((bound, run) => run % 2 === 0 || bound === order.length);
    yield;
  }
}
