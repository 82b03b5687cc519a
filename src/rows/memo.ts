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

export function sameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((part, index) => Object.is(part, b[index]));
}
