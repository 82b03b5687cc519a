import type { GridContext } from '../../core/context.js';

/** Runs an action that calls the application. A failure is shown, and gives `undefined`. */
export function attempt<Result>(grid: GridContext, action: () => Result): Result | undefined {
  try {
    return action();
  } catch (thrown) {
    grid.problems.report(thrown);
    return undefined;
  }
}
