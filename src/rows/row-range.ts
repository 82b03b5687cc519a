import { sameKey, type Key } from '../collection-view/keys.js';
import { MAX_REMOTE_RANGE } from './remote/data-source.js';
import { loadedBetween, rowAt, type RowModel } from './rows.js';

export interface RangeHost<T> {
  readonly rows: RowModel<T>;
  readonly words: {
    say(key: 'selectionTooLarge' | 'loadFailed', values: Record<string, string | number>): string;
  };
  readonly problems: {
    readonly message: string | undefined;
    show(message: string, retry?: () => void): void;
    clear(): void;
  };
}

/** An end of a range. Its index finds it again when a server's row is no longer loaded. */
export interface RangeEnd {
  key: Key;
  index?: number;
  /** The order of a server's rows in which that index holds. */
  order?: object;
}

export function rangeEndAt<T>(rows: RowModel<T>, index: number): RangeEnd {
  return { key: rows.at(index).key, index, order: rows.order };
}

/** The row of an end, or -1. Of rows with one key, as equal texts have, it is the one picked. */
export function indexOfEnd<T>(rows: RowModel<T>, { key, index = -1, order }: RangeEnd): number {
  const row = rowAt(rows, index);
  const found = row && sameKey(row.key, key) ? index : rows.indexOf(key);
  return found < 0 && order && order === rows.order ? Math.min(index, rows.count - 1) : found;
}

/** Loads the rows of a server that a selection spans. Only the newest range is waited for. */
export class RangeLoader<T> {
  private waiting?: AbortController;
  private message?: string;

  constructor(private readonly host: RangeHost<T>) {}

  /** Calls `use` with the indices of both ends when every row between is loaded, if ever. */
  whenLoaded(from: RangeEnd, to: RangeEnd, use: (from: number, to: number) => void): void {
    this.cancel();
    const { rows, words } = this.host;
    const ends = [indexOfEnd(rows, from), indexOfEnd(rows, to)] as const;
    const [first, last] = [Math.min(...ends), Math.max(...ends)];
    if (!rowAt(rows, first)) return;
    if (!rows.loadBetween || loadedBetween(rows, first, last).length > last - first) {
      return use(...ends);
    }
    if (last - first >= MAX_REMOTE_RANGE) {
      return this.show(words.say('selectionTooLarge', { count: MAX_REMOTE_RANGE }));
    }
    const { signal } = (this.waiting = new AbortController());
    // The ends are looked up again, since rows may have come or gone meanwhile.
    const again = (): void => this.whenLoaded(from, to, use);
    rows.loadBetween(first, last, signal).then(
      (isLoaded) => isLoaded && !signal.aborted && again(),
      ({ message: reason }: Error) => this.show(words.say('loadFailed', { reason }), again),
    );
  }

  /** Gives up the range that is waited for, and takes down the message about the last one. */
  cancel(): void {
    const { problems } = this.host;
    this.waiting?.abort();
    if (this.message && this.message === problems.message) problems.clear();
    this.waiting = this.message = undefined;
  }

  private show(message: string, retry?: () => void): void {
    this.message = message;
    this.host.problems.show(message, retry);
  }
}
