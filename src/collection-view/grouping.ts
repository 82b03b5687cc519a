import { reader, type Accessor } from './accessor.js';
import { groupToken } from './groups.js';
import { comparer, type SortDescriptor } from './sort/sort.js';
import { shifted, type StageEdit } from './stage.js';
import { CHUNK, type Work } from './work.js';

interface Bucket<T> {
  readonly id: number;
  /** A member, by which the group is sorted. */
  readonly item?: T;
  /** The upstream index of the first member. */
  first: number;
  children?: Map<unknown, Bucket<T>>;
}

interface Level<T> {
  read: (item: T) => unknown;
  compare: (a: Bucket<T>, b: Bucket<T>) => number;
}

/**
 * The order of groups. They follow their first member in the source, so that sorting items leaves
 * them in place, unless the sort names the group's own accessor.
 */
export class Grouping<T> {
  private readonly levels: Level<T>[];
  private readonly root: Bucket<T> = { id: -1, first: 0 };
  private readonly buckets: Bucket<T>[] = [];

  constructor(
    groupBy: readonly Accessor<T>[],
    sort: readonly SortDescriptor<T>[],
    locale?: string,
  ) {
    this.levels = groupBy.map((by, level) => {
      const named = sort.find((entry) => entry.by === by || entry.groupLevel === level);
      const order = comparer(named ? [named] : [], locale);
      return {
        read: reader(by),
        compare: (a, b) => order(a.item as T, b.item as T) || a.first - b.first,
      };
    });
  }

  /** Gathers the items by group, keeping the order of `sorted` within each: a counting sort. */
  *arrange(items: readonly T[], sorted?: Uint32Array): Work<Uint32Array> {
    const bucketIds = new Uint32Array(items.length);
    for (let index = 0; index < items.length; index++) {
      let bucket = this.root;
      for (const { read } of this.levels) bucket = this.childOf(bucket, read, items[index], index);
      bucketIds[index] = bucket.id;
      if (index % CHUNK === 0) yield;
    }
    const places = new Uint32Array(this.buckets.length);
    for (const id of bucketIds) places[id]++;
    let next = 0;
    const assign = (bucket: Bucket<T>, level: number): void => {
      const children = bucket.children && [...bucket.children.values()];
      if (!children) [places[bucket.id], next] = [next, next + places[bucket.id]];
      children?.sort(this.levels[level].compare).forEach((child) => {
        assign(child, level + 1);
      });
    };
    if (items.length) assign(this.root, 0);
    yield;
    const order = new Uint32Array(items.length);
    for (let at = 0; at < items.length; at++) {
      const index = sorted ? sorted[at] : at;
      order[places[bucketIds[index]]++] = index;
    }
    return order;
  }

  /** Compares the groups of two known items. */
  compare(a: T, b: T): number {
    const [pathA, pathB] = [this.pathOf(a, 0), this.pathOf(b, 0)];
    const level = pathA.findIndex((bucket, depth) => bucket !== pathB[depth]);
    return level < 0 ? 0 : this.levels[level].compare(pathA[level], pathB[level]);
  }

  /** Takes note of an edit. Returns false when it may reorder the groups. */
  follow({ from, to, item, previous }: StageEdit<T>): boolean {
    if (from === to && this.levels.every(({ read }) => read(item) === read(previous))) return true;
    if (from >= 0 && this.pathOf(previous, from).some(({ first }) => first === from)) return false;
    for (const bucket of this.buckets) bucket.first = shifted(bucket.first, from, to);
    return to < 0 || this.pathOf(item, to).every(({ first }) => first <= to);
  }

  private pathOf(item: T, index: number): Bucket<T>[] {
    let bucket = this.root;
    return this.levels.map(({ read }) => (bucket = this.childOf(bucket, read, item, index)));
  }

  private childOf(parent: Bucket<T>, read: Level<T>['read'], item: T, index: number): Bucket<T> {
    const token = groupToken(read(item));
    let bucket = (parent.children ??= new Map<unknown, Bucket<T>>()).get(token);
    if (!bucket) {
      bucket = { id: this.buckets.length, item, first: index };
      parent.children.set(token, bucket);
      this.buckets.push(bucket);
    }
    return bucket;
  }
}
