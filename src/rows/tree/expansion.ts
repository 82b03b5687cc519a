import { numericKey, type Key } from '../../collection-view/keys.js';
import { tooMany } from '../../collection-view/limits.js';
import { finish } from '../../collection-view/work.js';
import { ancestorsOf, type TreeNode } from './hierarchy.js';
import type { TreeRows } from './tree-rows.js';

/** What one `expandAll` loads at most, since a lazy tree may have no end. */
const MAX_LOADS = 50_000;
const MAX_LAZY_LEVELS = 200;

/** Finds a node by its key, or by text that spells a numeric key. */
export function findLoosely<T>(rows: TreeRows<T>, key: Key): TreeNode<T> | undefined {
  return rows.find(key) ?? rows.find(numericKey(key));
}

/** Opens the ancestors of the nodes. */
export function openAncestors<T>(rows: TreeRows<T>, nodes: Iterable<TreeNode<T>>): void {
  const keys = new Set<Key>();
  for (const node of nodes) {
    let { owner } = node.branch;
    for (; owner && !keys.has(owner.key); owner = owner.branch.owner) keys.add(owner.key);
  }
  const closed = [...keys].filter((key) => !rows.isExpanded(key));
  if (closed.length) rows.setExpanded(closed, true);
}

/** Opens the way along a path of keys, loading each level. Gives the last node, if it is there. */
export async function openPath<T>(
  rows: TreeRows<T>,
  path: readonly Key[],
): Promise<TreeNode<T> | undefined> {
  for (const [depth, key] of path.entries()) {
    const node = findLoosely(rows, key);
    if (!node) break;
    if (depth === 0 || depth === path.length - 1) openAncestors(rows, [node]);
    if (depth === path.length - 1) return node;
    await rows.expand(node.key);
  }
  return undefined;
}

/** The open nodes beside the path to a node: those that must close for only its branch to stay. */
export function openBeside<T>(rows: TreeRows<T>, node: TreeNode<T>): TreeNode<T>[] {
  return [node, ...ancestorsOf(node)].flatMap(({ branch, index }) =>
    [...rows.data.hierarchy.subsOf(branch).values()]
      .map(({ owner }) => owner!)
      .filter((other) => other.index !== index && rows.isExpanded(other.key)),
  );
}

/**
 * Opens every node, loading lazy ones level by level. A failed load is not tried again. Once the
 * signal aborts, the nodes that are still waiting for their children close. A level that would pass
 * a limit is reported, and stays closed.
 */
export async function expandAll<T>(rows: TreeRows<T>, signal?: AbortSignal): Promise<void> {
  const { data } = rows;
  const seen = new Set<Key>();
  let lazy: TreeNode<T>[] = [];
  const cancel = (): void => {
    const keys = lazy.map(({ key }) => key).filter((key) => data.loader.pending.has(key));
    for (const key of keys) data.loader.abort(key);
    rows.setExpanded(keys, false);
  };
  signal?.addEventListener('abort', cancel);
  for (let levels = 1, loads = 0; !signal?.aborted; levels++) {
    const keys: Key[] = [];
    lazy = [];
    for (const { owner, items } of finish(data.hierarchy.branches())) {
      if (!owner || seen.has(owner.key)) continue;
      if (items.length) keys.push(owner.key);
      else lazy.push(owner);
    }
    loads += lazy.length;
    if (lazy.length && (levels > MAX_LAZY_LEVELS || loads > MAX_LOADS)) {
      const things = `nodes or ${MAX_LAZY_LEVELS} levels for expandAll() to load`;
      data.report(new RangeError(tooMany(MAX_LOADS, things, 'Open single nodes with expand()')));
      lazy = [];
    }
    for (const { key } of lazy) keys.push(key);
    rows.setExpanded(keys, true);
    if (!lazy.length) break;
    for (const key of keys) seen.add(key);
    await Promise.all(lazy.map(async (node) => data.load(node)));
  }
  signal?.removeEventListener('abort', cancel);
}

export function collapseAll<T>(rows: TreeRows<T>): void {
  if (!rows.filtered) rows.expandedKeys = [];
  else {
    const owners = finish(rows.data.hierarchy.branches()).slice(1);
    rows.setExpanded(
      owners.map(({ owner }) => owner!.key),
      false,
    );
  }
}

/**
 * Loads the children of a node again, then those of the open nodes below it. The old children stay
 * until the new ones arrive. Without a key, it reloads every lazy node.
 */
export async function reload<T>(rows: TreeRows<T>, key?: Key): Promise<void> {
  const { data } = rows;
  const { loader } = data;
  /** The nearest lazy nodes below these. The closed ones are dropped, to load when next opened. */
  const openBelow = (parents: Key[]): TreeNode<T>[] => {
    const done = new Set(parents.filter((parent) => !loader.errors.has(parent)));
    const below = [...new Set(loader.keys())]
      .flatMap((other) => rows.find(other) ?? [])
      .filter((node) => done.has(ancestorsOf(node).find((up) => loader.loaded.has(up.key))?.key));
    const open = new Set(below.filter((node) => rows.isExpanded(node.key)));
    for (const node of below) if (!open.has(node)) loader.forget(node.key);
    return [...open];
  };
  const node = rows.find(key);
  const canLoad = node && (loader.loaded.has(key) || data.hierarchy.branchOf(node));
  let level = key === undefined ? openBelow([undefined]) : canLoad ? [node] : [];
  while (level.length) {
    for (const { key } of level) loader.abort(key);
    const loads = level.map(async (each) => data.load(each));
    const signals = level.map(({ key }) => loader.pending.get(key)?.controller.signal);
    rows.refresh();
    await Promise.all(loads);
    // An abort, as when the tree is removed, leaves the old list and ends the reload there.
    const renewed = level.filter((_, at) => !signals[at]?.aborted);
    level = openBelow(renewed.map(({ key }) => key));
  }
  rows.refresh();
}
