import { sift, type Predicate } from './predicate.js';
import { Projection, type StageEdit, type Stage } from './stage.js';
import { inChunks, type Work } from './work.js';

type Indices = Uint32Array | undefined;

/** Lists the positions in `order` whose items passed, after the `count` so far. Returns the new count. */
function collect(
  verdicts: Uint8Array,
  order: Indices,
  positions: Indices,
  kept: Uint32Array,
  count: number,
  start: number,
  end: number,
): number {
  for (let at = start; at < end; at++) {
    const position = positions ? positions[at] : at;
    kept[count] = position;
    const index = order ? order[position] : position;
    count += (verdicts[index >> 3] >> (index & 7)) & 1;
  }
  return count;
}

/** Keeps the items that pass a test. Its indices ascend, so it finds them by bisection. */
export class FilterStage<T> extends Projection<T> {
  private candidates?: Uint32Array;

  /** `wider` is a stage known to hold every item that can pass: only those are tested. */
  constructor(
    upstream: Stage<T>,
    private readonly passes: Predicate<T>,
    wider?: FilterStage<T>,
  ) {
    super(upstream);
    if (wider?.upstream === upstream) this.candidates = wider.indices;
  }

  override invalidate(): 'reset' {
    this.candidates = undefined;
    return super.invalidate();
  }

  protected *compute(): Work<Uint32Array> {
    const { candidates, passes, upstream } = this;
    // Testing in the order of the source is faster than in sorted order.
    const [order, source] = upstream.parts?.() ?? [undefined, upstream];
    const items = source.list();
    // One bit for each item says whether it passed. `collect` then lists them in sorted order.
    const verdicts = new Uint8Array((items.length >> 3) + 1);
    const tested = order ? candidates?.map((position) => order[position]) : candidates;
    let count = 0;
    const keep = (index: number): void => {
      verdicts[index >> 3] |= 1 << (index & 7);
      count++;
    };
    yield* inChunks(0, (tested ?? items).length, (start, end) => {
      sift(items, tested, passes, keep, start, end);
    });
    // `collect` writes one place past its count, so the buffer has room for that.
    const kept = new Uint32Array(count + 1);
    count = 0;
    yield* inChunks(0, candidates?.length ?? upstream.count, (start, end) => {
      count = collect(verdicts, order, candidates, kept, count, start, end);
    });
    this.candidates = undefined;
    return kept.subarray(0, count);
  }

  protected placeFor(item: T, upstreamIndex: number): number {
    return this.passes(item) ? this.firstFrom(upstreamIndex) : -1;
  }

  protected override locate(upstreamIndex: number): number {
    const position = this.firstFrom(upstreamIndex);
    return this.ready()[position] === upstreamIndex ? position : -1;
  }

  protected override shift(edit: StageEdit<T>, start: number, end: number): void {
    const [low, high] = [Math.min(edit.from, edit.to), Math.max(edit.from, edit.to)];
    if (low < 0) super.shift(edit, Math.max(start, this.firstFrom(high)), end);
    else super.shift(edit, this.firstFrom(low), this.firstFrom(high + 1));
  }

  private firstFrom(upstreamIndex: number): number {
    return this.search((other) => other >= upstreamIndex);
  }
}
