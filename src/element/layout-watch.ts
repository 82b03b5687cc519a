import { autoUpdate } from '@floating-ui/dom';
import { drawnParent } from './find.js';
import { windowOf } from './window.js';

/**
 * Calls `place` now, and whenever the anchor may have moved or either may have changed size.
 * Nothing runs while they rest. Returns the function that ends the watch.
 */
export function watchLayout(anchor: Element, popup: HTMLElement, place: () => void): () => void {
  const view = windowOf(popup);
  let frame = 0;
  // `autoUpdate` learns of a move only once it is painted. The usual cause is a change to an
  // element around the anchor, and that is seen in time.
  const observer = new MutationObserver(() => {
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(place);
  });
  for (let around: Element | null = anchor; around; around = drawnParent(around)) {
    observer.observe(around, { attributes: true, childList: true });
  }
  const stop = autoUpdate(anchor, popup, () => place());
  return () => {
    stop();
    observer.disconnect();
    view.cancelAnimationFrame(frame);
  };
}
