import type { Point } from './gesture.js';

const EDGE = 36;
/** Pixels a second at the very edge, before it gathers speed. */
const SPEED = 420;
const MAX_BOOST = 60;

/** Scrolls while the pointer is near an edge: faster the nearer it is and the longer it stays. */
export class AutoScroll {
  private seconds = 0;

  step(scroller: Element, area: DOMRect, axis: 'x' | 'y', point: Point, seconds: number): void {
    const [start, end] = axis === 'x' ? [area.left, area.right] : [area.top, area.bottom];
    const edge = Math.min(EDGE, (end - start) / 4);
    const depth = Math.max(0, point[axis] - (end - edge)) - Math.max(0, start + edge - point[axis]);
    this.seconds = depth ? this.seconds + seconds : 0;
    if (!depth) return;
    const pull = Math.min(2, Math.abs(depth) / edge);
    const boost = Math.min(MAX_BOOST, 1 + 3 * pull * this.seconds ** 2);
    const distance = Math.sign(depth) * Math.ceil(SPEED * pull * boost * seconds);
    scroller.scrollBy({ [axis === 'x' ? 'left' : 'top']: distance, behavior: 'instant' });
  }
}
