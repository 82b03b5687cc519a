import { isObject, reader, type Accessor } from '../accessor.js';
import { patched, sameKey, type Key, type Patch } from '../keys.js';
import { ancestorsOf, type Branch, type TreeNode } from './hierarchy.js';
import type { TreeRows } from './tree-rows.js';

/** A place among the children of `parentKey`, or at the top level; a null `beforeKey` is the end. */
export interface TreePlace {
  parentKey: Key;
  beforeKey: Key;
}

/** The path to write to. For a function, it is the item's own field that holds the same value. */
export function fieldOf<T>(item: T, accessor: Accessor<T>, property: string): string {
  if (typeof accessor === 'string') return accessor;
  const value = accessor(item);
  const fields = isObject(item) ? Object.keys(item).filter((name) => item[name] === value) : [];
  if (fields.length === 1) return fields[0];
  throw new TypeError(`${property} is a function, so the item cannot be changed. Give it a path.`);
}

/** Changed copies of lists of siblings, written back in one step with every item above them. */
class Draft<T> {
  private readonly lists = new Map<Branch<T>, T[]>();

  constructor(private readonly rows: TreeRows<T>) {}

  listOf(branch: Branch<T>): T[] {
    if (!this.lists.has(branch)) this.lists.set(branch, [...branch.items]);
    return this.lists.get(branch)!;
  }

  indexIn(list: readonly T[], key: Key): number {
    return list.findIndex((item) => sameKey(this.rows.data.view.keyOf(item), key));
  }

  /** `changeView` makes the changes to the top level, which is the view's. */
  commit(changeView?: () => void): void {
    const { view, shape, loader } = this.rows.data;
    const writes: (() => void)[] = [];
    const levels: Branch<T>[][] = [];
    for (const branch of this.lists.keys()) (levels[branch.level] ??= []).push(branch);
    for (let level = levels.length - 1; level > 0; level--) {
      for (const branch of levels[level] ?? []) {
        const { key, item, branch: above } = branch.owner!;
        const list = this.listOf(branch);
        if (loader.loaded.has(key)) {
          writes.push(() => loader.loaded.set(key, list));
          continue;
        }
        const field = fieldOf(item, shape.itemChildren || 'children', 'itemChildren');
        const copy = patched(item, { [field]: list });
        if (!above.owner) writes.push(() => view.update(key, () => copy));
        else {
          if (!this.lists.has(above)) (levels[level - 1] ??= []).push(above);
          const siblings = this.listOf(above);
          siblings[this.indexIn(siblings, key)] = copy;
        }
      }
    }
    view.batch(() => {
      for (const write of writes) write();
      changeView?.();
    });
    this.rows.refresh();
  }
}

/** Whether the node is one of the view's own items, as opposed to nested or loaded. */
function inView<T>({ data }: TreeRows<T>, node: TreeNode<T>): boolean {
  return data.shape.itemParent
    ? !ancestorsOf(node).some(({ key }) => data.loader.loaded.has(key))
    : !node.branch.owner;
}

/** Replaces a node at any level with a patched copy, which it returns. */
export function updateNode<T>(rows: TreeRows<T>, key: Key, patch: Patch<T>): T | undefined {
  const node = rows.find(key);
  if (!node) return undefined;
  const item = patched(node.item, patch);
  const draft = new Draft(rows);
  if (inView(rows, node)) draft.commit(() => rows.data.view.update(key, () => item));
  else {
    draft.listOf(node.branch)[node.index] = item;
    draft.commit();
  }
  return item;
}

/** The nodes with these keys, without those that lie inside another of them. */
export function outermost<T>(rows: TreeRows<T>, keys: readonly Key[]): TreeNode<T>[] {
  const all = new Set(keys);
  return [...all]
    .flatMap((key) => rows.find(key) ?? [])
    .filter((node) => !ancestorsOf(node).some(({ key }) => all.has(key)));
}

/** Where the node is in the data, whatever the sort and filter. */
export function placeOf<T>(rows: TreeRows<T>, { branch, index }: TreeNode<T>): TreePlace {
  return {
    parentKey: branch.owner?.key ?? null,
    beforeKey:
      index + 1 < branch.items.length ? rows.data.view.keyOf(branch.items[index + 1]) : null,
  };
}

/** Removes nodes with all below them. */
export function removeNodes<T>(rows: TreeRows<T>, keys: readonly Key[]): void {
  const { view, hierarchy, shape } = rows.data;
  const draft = new Draft(rows);
  const nodes = outermost(rows, keys);
  const own = nodes.filter((node) => inView(rows, node));
  for (const node of nodes) {
    if (inView(rows, node)) continue;
    const list = draft.listOf(node.branch);
    list.splice(draft.indexIn(list, node.key), 1);
  }
  // In a flat list the descendants are items of their own.
  for (const node of shape.itemParent ? own : []) {
    const branch = rows.data.loader.loaded.has(node.key) ? undefined : hierarchy.branchOf(node);
    branch?.items.forEach((_, index) => own.push(hierarchy.nodeAt(branch, index)));
  }
  draft.commit(() => own.forEach(({ key }) => view.remove(key)));
}

/**
 * Moves nodes, in the given order, with all below them. It changes nothing and returns false when
 * the parent is gone, not loaded yet, or one of the nodes or inside one.
 */
export function moveNodes<T>(rows: TreeRows<T>, keys: readonly Key[], place: TreePlace): boolean {
  const { view, hierarchy, shape, loader } = rows.data;
  const nodes = outermost(rows, keys);
  const moved = new Set(nodes.map(({ key }) => key));
  const parent = rows.find(place.parentKey);
  if (!nodes.length || (place.parentKey != null && !parent)) return false;
  if (parent && [parent, ...ancestorsOf(parent)].some(({ key }) => moved.has(key))) return false;
  let target = parent ? hierarchy.branchOf(parent) : hierarchy.top;
  if (parent && target?.items.length === 0) return false;
  target ??= { owner: parent, level: parent!.branch.level + 1, items: [] };

  const draft = new Draft(rows);
  const siblingKeys = target.items.map((item) => view.keyOf(item));
  const from = siblingKeys.findIndex((key) => sameKey(key, place.beforeKey));
  const beforeKey = from < 0 ? null : (siblingKeys.slice(from).find((k) => !moved.has(k)) ?? null);

  if (shape.itemParent) {
    const intoLoaded = parent && (!inView(rows, parent) || loader.loaded.has(parent.key));
    if (intoLoaded || !nodes.every((node) => inView(rows, node))) {
      throw new TypeError('Nodes of a flat list cannot be moved to or from loaded children.');
    }
    const parentOf = reader(shape.itemParent);
    const parentKey = parent?.key ?? null;
    const patches = nodes
      .filter(({ item }) => !sameKey(parentOf(item) ?? null, parentKey))
      .map(({ key, item }) => ({ key, field: fieldOf(item, shape.itemParent!, 'itemParent') }));
    draft.commit(() => {
      for (const { key, field } of patches) view.update(key, { [field]: parentKey });
      view.move([...moved], beforeKey);
    });
    return true;
  }

  for (const { branch, key } of nodes) {
    const list = branch.owner && draft.listOf(branch);
    list?.splice(draft.indexIn(list, key), 1);
  }
  if (parent) {
    const list = draft.listOf(target);
    const tail = list.splice(beforeKey === null ? list.length : draft.indexIn(list, beforeKey));
    for (const item of nodes.map((node) => node.item).concat(tail)) list.push(item);
  }
  draft.commit(() => {
    for (const { key, item, branch } of nodes) {
      if (parent && !branch.owner) view.remove(key);
      if (!parent && branch.owner) view.add(item);
    }
    if (!parent) view.move([...moved], beforeKey);
  });
  return true;
}
