/** Whether two lists have the same entries in the same order. */
export function sameList<V>(
  a: readonly V[],
  b: readonly V[],
  same: (a: V, b: V) => boolean = Object.is,
): boolean {
  return a.length === b.length && a.every((entry, index) => same(entry, b[index]));
}
