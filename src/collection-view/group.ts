/** A run of items that share a value of `groupBy`. */
export interface Group<T> {
  /** The shared value. Blank values group together as `null`. */
  readonly value: unknown;
  /** Names the group among all levels. It is the same after a refresh, so layouts can store it. */
  readonly id: string;
  /** 0 for the outermost groups. */
  readonly level: number;
  /** The view's index of the first item. */
  readonly start: number;
  /** How many items the group holds, at any depth. */
  readonly count: number;
  readonly groups: readonly Group<T>[];
  readonly items: readonly T[];
}
