import { sameList } from '../collection-view/same-list.js';

/** Keeps the last result for as long as every part of its basis stays the same. */
export function memo<R>(): (basis: unknown[], compute: (last?: R) => R) => R {
  let known: unknown[] | undefined;
  let result: R;
  return (basis, compute) => {
    if (!known || !sameList(basis, known)) result = compute(result);
    known = basis;
    return result;
  };
}
