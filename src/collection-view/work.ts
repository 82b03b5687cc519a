/** A long computation that yields wherever it can be paused, about every few milliseconds. */
export type Work<R> = Generator<void, R, void>;

/** How many items a simple loop handles between two yields. */
export const CHUNK = 16_384;

/** How many items one call of a loop handles. Short calls let the engine optimise it early. */
const RUN = 64;

const SLICE_MS = 24;

/** Calls `run` on consecutive short parts of a range. */
export function inRuns(from: number, to: number, run: (start: number, end: number) => void): void {
  for (let start = from; start < to; start += RUN) run(start, Math.min(start + RUN, to));
}

/** Calls `run` on consecutive parts of a range, and yields after each chunk. */
export function* inChunks(
  from: number,
  to: number,
  run: (start: number, end: number) => void,
): Work<void> {
  for (let start = from; start < to; start += CHUNK) {
    inRuns(start, Math.min(start + CHUNK, to), run);
    yield;
  }
}

/** Runs the work to its end without pausing. */
export function finish<R>(work: Work<R>): R {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** A message is the one way to queue a task that no engine delays or throttles. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Runs the work in slices, letting input through. Resolves to `undefined` once it is not wanted. */
export async function finishInSlices<R>(
  work: Work<R>,
  wanted: () => boolean,
): Promise<R | undefined> {
  while (wanted()) {
    const deadline = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
    await nextTask();
  }
  return undefined;
}
