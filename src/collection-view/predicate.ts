export type Predicate<T> = (item: T) => boolean;

/** The indices of the items to look at, by position; all items when absent. */
export type Picks = ArrayLike<number> | undefined;

/**
 * The first position in `[start, end)` whose item may pass a test, or `end`. It lets a filter pass
 * over many items in one loop, without calling the test for each.
 */
export type Skip<T> = (items: readonly T[], picks: Picks, start: number, end: number) => number;

const skips = new WeakMap<object, unknown>();

export function skipOf<T>(test: Predicate<T>): Skip<T> | undefined {
  return skips.get(test) as Skip<T> | undefined;
}

/** Lets `sift` skip items for this test. The skip must never pass over an item that would pass. */
export function withSkip<T>(test: Predicate<T>, skip?: Skip<T>): Predicate<T> {
  skips.set(test, skip);
  return test;
}

/** As `test`, but an item for which it throws does not pass, and `onError` is called. */
export function guardTest<T>(test: Predicate<T>, onError: (error: unknown) => void): Predicate<T> {
  const guarded = (item: T): boolean => {
    try {
      return test(item);
    } catch (error) {
      onError(error);
      return false;
    }
  };
  return withSkip(guarded, skipOf(test));
}

/** Passes what every test passes. */
export function allOf<T>(tests: readonly Predicate<T>[]): Predicate<T> {
  if (tests.length === 1) return tests[0];
  const passes = (item: T): boolean => {
    for (let at = 0; at < tests.length; at++) if (!tests[at](item)) return false;
    return true;
  };
  return withSkip(passes, tests.map(skipOf).find(Boolean));
}

/** Passes what at least one test passes. */
export function someOf<T>(tests: readonly Predicate<T>[]): Predicate<T> {
  return (item) => {
    for (let at = 0; at < tests.length; at++) if (tests[at](item)) return true;
    return false;
  };
}

/** Calls `keep` with the index of each item in the range that passes, in order. */
export function sift<T>(
  items: readonly T[],
  picks: Picks,
  test: Predicate<T>,
  keep: (index: number) => void,
  start: number,
  end: number,
): void {
  let skip = skipOf(test);
  for (let at = start; at < end; at++) {
    try {
      if (skip && (at = skip(items, picks, at, end)) === end) return;
    } catch {
      // The getter throws again in the test, which reports it.
      skip = undefined;
    }
    const index = picks ? picks[at] : at;
    if (test(items[index])) keep(index);
  }
}
