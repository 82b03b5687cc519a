/** Below every engine's height limit, and low enough for single-precision pixel positions. */
const MAX_CANVAS = 8_000_000;

/** The stretch at both ends that maps one to one, so that the first and last rows are reachable. */
const EDGE = 50_000;

/** A scroll this long comes from the scroll bar's thumb, and maps in proportion. */
const JUMP = 4000;

function stretch(position: number, from: number, to: number): number {
  if (from === to || position <= EDGE) return position;
  if (position >= from - EDGE) return position + to - from;
  return EDGE + ((position - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE);
}

/**
 * Relates the offset in the list to the scroller's `scrollTop`. They differ when the list is
 * taller than a browser can lay out, and for a moment when rows above the view change height.
 */
export class ScrollMap {
  /** The height of all rows. */
  total = 0;
  /** The height in which rows show. */
  visible = 0;
  offset = 0;
  scrollTop = 0;

  get canvasHeight(): number {
    return Math.min(this.total, MAX_CANVAS);
  }

  get maxOffset(): number {
    return Math.max(0, this.total - this.visible);
  }

  /** The `scrollTop` that shows the offset with the thumb in its right place. */
  get restingScrollTop(): number {
    return stretch(this.offset, this.maxOffset, this.maxScrollTop);
  }

  /** Whether the scroller is about to hit an end. */
  get isNearEnd(): boolean {
    return Math.min(this.scrollTop, this.maxScrollTop - this.scrollTop) < this.visible;
  }

  /** Where a height in the list lies on the canvas. */
  toCanvas(y: number): number {
    return y - this.offset + this.scrollTop;
  }

  moveTo(offset: number): void {
    this.offset = Math.max(0, Math.min(offset, this.maxOffset));
  }

  /** Takes in a scroll by the user. Small scrolls stay one to one. */
  follow(scrollTop: number): void {
    const distance = scrollTop - this.scrollTop;
    if (!distance) return;
    this.scrollTop = scrollTop;
    const jumped = Math.abs(distance) > JUMP || scrollTop <= 0 || scrollTop > this.maxScrollTop - 1;
    this.moveTo(
      jumped ? stretch(scrollTop, this.maxScrollTop, this.maxOffset) : this.offset + distance,
    );
  }

  private get maxScrollTop(): number {
    return Math.max(0, this.canvasHeight - this.visible);
  }
}
