import { Projection, type Edit, type Stage } from './stage.js';
import { CHUNK, type Work } from './work.js';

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
    const { candidates, passes } = this;
    const items = this.upstream.list();
    const kept = new Uint32Array((candidates ?? items).length);
    let count = 0;
    const scan = (start: number, end: number): void => {
      for (let at = start; at < end; at++) {
        const index = candidates ? candidates[at] : at;
        if (passes(items[index])) kept[count++] = index;
      }
    };
    for (let start = 0; start < kept.length; start += CHUNK) {
      scan(start, Math.min(start + CHUNK, kept.length));
      yield;
    }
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
