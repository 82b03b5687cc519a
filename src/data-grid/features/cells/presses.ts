import type { GridContext } from '../../core/context.js';
import type { CellIndex } from './area.js';
import { press } from './points.js';

/** Whether the event has passed an element that matches. */
export function inPath(event: Event, selector: string): boolean {
  return event.composedPath().some((node) => (node as Partial<Element>).matches?.(selector));
}

/** Offers each press to the `press` point, and remembers what became of the last one. */
export class Presses {
  isTouch = false;
  /** Whether the rest of the grid must not see it. */
  isWithheld = false;

  constructor(grid: GridContext, cellOf: (node: EventTarget) => CellIndex | undefined) {
    const onPointerDown = (event: PointerEvent): void => {
      const cell = cellOf(event.composedPath()[0]);
      this.isTouch = event.pointerType === 'touch';
      this.isWithheld = false;
      for (const handle of grid.read(press)) {
        const outcome = handle(event, cell);
        this.isWithheld = outcome === 'withhold';
        if (outcome) break;
      }
      if (this.isWithheld) event.stopPropagation();
    };
    grid.dom.addEventListener('pointerdown', onPointerDown, true);
  }
}
