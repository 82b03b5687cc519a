// Tells when a frame shows what it should.

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Time spent looking at the page, which is not the library's. */
export const overhead = { milliseconds: 0 };

/** The text and top edge of the cells that are on screen, from the top down. */
export function onScreen(cells) {
  return [...cells]
    .map((cell) => ({ cell, box: cell.getBoundingClientRect() }))
    .filter(({ box }) => box.height > 0 && box.bottom > 0 && box.top < innerHeight)
    .filter(({ cell }) => cell.checkVisibility({ visibilityProperty: true }))
    .map(({ cell, box }) => ({ text: cell.textContent.trim(), top: box.top }))
    .sort((a, b) => a.top - b.top);
}

/**
 * Looks at the next frame between its layout and its paint, and resolves once it is painted, with
 * the time of that less the time of looking. A new ResizeObserver is called at just that moment:
 * after every animation frame callback and every older observer.
 */
function inspectFrame(look) {
  return new Promise((resolve, reject) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const start = performance.now();
      try {
        const isRight = look();
        const spent = performance.now() - start;
        overhead.milliseconds += spent;
        const painted = () => resolve({ isRight, time: performance.now() - spent });
        scheduler.postTask(painted, { priority: 'user-blocking' });
      } catch (error) {
        reject(error);
      }
    });
    observer.observe(document.body);
  });
}

/** Milliseconds from calling `act` to the first painted frame for which `look` is true. */
export async function timeUntil(act, look) {
  const start = performance.now();
  const acting = act();
  for (;;) {
    const { isRight, time } = await inspectFrame(look);
    if (!isRight) continue;
    await acting;
    return time - start;
  }
}
