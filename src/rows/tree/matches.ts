import { sift } from '../../collection-view/predicate.js';
import { CHUNK, inRuns, type Work } from '../../collection-view/work.js';
import type { Branch, Hierarchy, TreeNode } from './hierarchy.js';
import { lastAtMost } from './search.js';

/** For each list of siblings, the ascending indices of those that pass a filter. */
export type Hits<T> = WeakMap<readonly T[], readonly number[]>;

export interface TreeFilter<T> {
  readonly test: (item: T) => boolean;
  /** What is known so far. Lists are never changed, so it outlives changes to other lists. */
  hits: Hits<T>;
  /** The hits of an earlier filter that passed everything this one passes. */
  wider?: Hits<T>;
}

export interface Matches<T> {
  readonly count: number;
  /** Differs, all but certainly, between two different results on the same data. */
  readonly signature: number;
  readonly hits: Hits<T>;
  /** For each branch with a match in or below it: the children that match or lead to a match. */
  readonly kept: ReadonlyMap<Branch<T>, readonly number[]>;
}

const NONE: readonly number[] = [];

/** Tests every loaded node, deepest branches first. It loads nothing. */
export function* findMatches<T>(hierarchy: Hierarchy<T>, filter: TreeFilter<T>): Work<Matches<T>> {
  const branches = yield* hierarchy.branches();
  const kept = new Map<Branch<T>, readonly number[]>();
  const leading = new Map<Branch<T>, number[]>();
  let count = 0;
  let signature = 1;
  let done = 0;
  for (let place = branches.length - 1; place >= 0; place--) {
    const branch = branches[place];
    const { items, owner } = branch;
    let hits = filter.hits.get(items);
    if (!hits) {
      const found: number[] = [];
      const keep = (index: number): number => found.push(index);
      const candidates = filter.wider?.get(items);
      const { length } = candidates ?? items;
      for (let start = 0; start < length; start += CHUNK) {
        const end = Math.min(length, start + CHUNK);
        inRuns(start, end, (from, to) => sift(items, candidates, filter.test, keep, from, to));
        if ((done += end - start) < CHUNK) continue;
        done = 0;
        yield;
      }
      filter.hits.set(items, (hits = found.length ? found : NONE));
    }
    count += hits.length;
    for (const index of hits) signature = (Math.imul(signature, 31) + place * 8191 + index) | 0;

    const leads = leading.get(branch);
    if (!leads && !hits.length) continue;
    kept.set(branch, leads ? [...new Set(leads.concat(hits))].sort((a, b) => a - b) : hits);
    if (!owner) continue;
    if (!leading.get(owner.branch)?.push(owner.index)) leading.set(owner.branch, [owner.index]);
  }
  filter.wider = undefined;
  return { count, signature, hits: filter.hits, kept };
}

export function isMatch<T>(matches: Matches<T>, node: TreeNode<T>): boolean {
  const hits = matches.hits.get(node.branch.items) ?? NONE;
  return hits[lastAtMost(hits, node.index)] === node.index;
}
