import { point, type Point, type Points } from './point.js';

/** Work that runs in each update. They run in the order in which they stand here. */
export const phase = {
  /** The items, the markup and a stored layout are taken in. */
  data: point<() => void>('data'),
  /** The columns are known from here on. */
  columns: point<() => void>('columns'),
  /** Sort, groups and filters have been applied, so the rows are known from here on. */
  query: point<() => void>('query'),
  /** Widths, the cursor and the scroll position are settled. */
  geometry: point<() => void>('geometry'),
  /** The last moment before the DOM changes. */
  draw: point<() => void>('draw'),
  /** The rows in view are in the DOM. It also runs when they were drawn for a scroll alone. */
  afterDraw: point<() => void>('afterDraw'),
};

/** Runs all that was provided for a phase, or for any other point that only notifies. */
export function runAll(points: Points, notice: Point<() => void>): void {
  for (const step of points.read(notice)) step();
}
