import { drawnParent } from './find.js';

/** Frames without a change before the watch rests. A transition takes a few to get going. */
const CALM_FRAMES = 3;

/** How soon it sees a move that nothing tells of, as by an image that has loaded. */
const REST_MS = 100;

/** The documents and shadow roots in which an element, or something around it, is drawn. */
function rootsAround(element: Element): Set<Node> {
  const roots = new Set<Node>();
  for (let at: Element | null = element; at; at = drawnParent(at)) roots.add(at.getRootNode());
  return roots;
}

/**
 * Calls `onChange` now, and whenever what `measure` returns has changed. After a scroll, a resize
 * or a change of the DOM around the element, that is before the next paint. It asks for frames only
 * while things move, since a page that always draws spends power and answers a key later.
 * Returns the function that ends the watch.
 */
export function watchLayout(
  element: Element,
  measure: () => unknown,
  onChange: () => void,
): () => void {
  let measured = '';
  let frame = 0;
  let framesLeft = 0;

  function wake(): void {
    framesLeft = CALM_FRAMES;
    frame ||= requestAnimationFrame(onFrame);
  }

  function onFrame(): void {
    frame = --framesLeft ? requestAnimationFrame(onFrame) : 0;
    check();
  }

  function check(): void {
    const before = measured;
    measured = JSON.stringify(measure());
    if (measured === before) return;
    wake();
    onChange();
  }

  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  const observer = new MutationObserver(wake);
  const roots = rootsAround(element);
  const view = element.ownerDocument.defaultView!;
  for (const target of [...roots, view, view.visualViewport!]) {
    for (const type of ['scroll', 'resize']) target.addEventListener(type, wake, options);
  }
  for (const root of roots) {
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }
  const timer = setInterval(check, REST_MS);
  check();
  return () => {
    listening.abort();
    observer.disconnect();
    clearInterval(timer);
    cancelAnimationFrame(frame);
  };
}
