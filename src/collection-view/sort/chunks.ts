import { CHUNK, type Work } from '../work.js';

/**
 * Calls `run` on consecutive parts of a range and yields after each. Hot loops go in `run`, since
 * engines optimise a plain function sooner than a generator.
 */
export function* inChunks(
  from: number,
  to: number,
  run: (start: number, end: number) => void,
): Work<void> {
  for (let start = from; start < to; start += CHUNK) {
    run(start, Math.min(start + CHUNK, to));
    yield;
  }
}
