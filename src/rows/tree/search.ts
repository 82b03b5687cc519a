import { firstWhere } from '../../collection-view/search.js';

/** The index of the last number that is at most `limit` in an ascending list, or -1. */
export function lastAtMost(sorted: readonly number[], limit: number): number {
  return firstWhere(0, sorted.length, (index) => sorted[index] > limit) - 1;
}
