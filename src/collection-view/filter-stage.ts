import { Projection, type Edit, type Stage } from './stage.js';
import { inChunks, type Work } from './work.js';

export type Predicate<T> = (item: T) => boolean;

/** Keeps the items that pass every test. Its indices ascend, so it finds them by bisection. */
export class FilterStage<T> extends Projection<T> {
  private readonly passes: Predicate<T>;
  private candidates?: Uint32Array;

  /** `wider` is a stage known to hold every item that can pass: only those are tested. */
  constructor(upstream: Stage<T>, tests: readonly Predicate<T>[], wider?: FilterStage<T>) {
    super(upstream);
    this.passes = tests.length === 1 ? tests[0] : (item) => tests.every((test) => test(item));
    if (wider?.upstream === upstream) this.candidates = wider.indices;
  }

  override invalidate(): 'reset' {
    this.candidates = undefined;
    return super.invalidate();
  }

  protected *compute(): Work<Uint32Array> {
    const { candidates, passes, upstream } = this;
    // Items lie in memory in the order of the source, and are tested much faster in that order.
    const [order, source] = upstream.parts?.() ?? [undefined, upstream];
    const items = source.list();
    const verdicts = order && !candidates ? new Uint8Array(items.length) : undefined;
    if (verdicts) {
      yield* inChunks(0, items.length, (start, end) => {
        for (let index = start; index < end; index++)
          verdicts[index] = passes(items[index]) ? 1 : 0;
      });
    }
    const kept = new Uint32Array(candidates?.length ?? upstream.count);
    let count = 0;
    yield* inChunks(0, kept.length, (start, end) => {
      for (let at = start; at < end; at++) {
        const position = candidates ? candidates[at] : at;
        const index = order ? order[position] : position;
        if (verdicts ? verdicts[index] : passes(items[index])) kept[count++] = position;
      }
    });
    this.candidates = undefined;
    return kept.slice(0, count);
  }

  protected placeFor(item: T, upstreamIndex: number): number {
    return this.passes(item) ? this.firstFrom(upstreamIndex) : -1;
  }

  protected override locate(upstreamIndex: number): number {
    const position = this.firstFrom(upstreamIndex);
    return this.ready()[position] === upstreamIndex ? position : -1;
  }

  protected override shift(edit: Edit<T>, start: number, end: number): void {
    const [low, high] = [Math.min(edit.from, edit.to), Math.max(edit.from, edit.to)];
    if (low < 0) super.shift(edit, Math.max(start, this.firstFrom(high)), end);
    else super.shift(edit, this.firstFrom(low), this.firstFrom(high + 1));
  }

  private firstFrom(upstreamIndex: number): number {
    return this.search((other) => other >= upstreamIndex);
  }
}
