import { isObject, reader, type Accessor } from '../../collection-view/accessor.js';
import { patched, sameKey, type Key, type Patch } from '../../collection-view/keys.js';
import { ancestorsOf, type Branch, type TreeNode } from './hierarchy.js';
import type { TreeRows } from './tree-rows.js';

/** A place among the children of `parentKey`, or at the top level; a null `beforeKey` is the end. */
export interface TreePlace {
  parentKey: Key;
  beforeKey: Key;
}

/** Where a node was. In a flat list, items of other parents may lie between it and `beforeKey`. */
interface Origin extends TreePlace {
  listedBefore?: Key;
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
  /** New items, by the key of the node they replace. */
  private readonly replaced = new Map<Key, T>();
  private readonly viewKeys = new Set<Key>();

  constructor(private readonly rows: TreeRows<T>) {}

  listOf(branch: Branch<T>): T[] {
    if (!this.lists.has(branch)) this.lists.set(branch, [...branch.items]);
    return this.lists.get(branch)!;
  }

  indexIn(list: readonly T[], key: Key): number {
    return list.findIndex((item) => sameKey(this.rows.data.view.keyOf(item), key));
  }

  /** Puts another item in a node's place. Its key may be a new one. */
  replace(node: TreeNode<T>, item: T): void {
    this.replaced.set(node.key, item);
    if (inView(this.rows, node)) this.viewKeys.add(node.key);
    else this.listOf(node.branch);
  }

  /** The node's item with the changes made so far. */
  itemOf(node: TreeNode<T>): T {
    return this.replaced.get(node.key) ?? node.item;
  }

  /** `changeView` makes further changes to the view's own items. */
  commit(changeView?: () => void): void {
    const { view, shape, loader } = this.rows.data;
    const loaded = new Map<Key, T[]>();
    const levels: Branch<T>[][] = [];
    for (const branch of this.lists.keys()) (levels[branch.level] ??= []).push(branch);
    for (let level = levels.length - 1; level > 0; level--) {
      for (const branch of levels[level] ?? []) {
        const owner = branch.owner!;
        const list = this.listOf(branch).map((item) => this.replaced.get(view.keyOf(item)) ?? item);
        if (loader.loaded.has(owner.key)) {
          loaded.set(owner.key, list);
          continue;
        }
        if (!this.lists.has(owner.branch)) (levels[level - 1] ??= []).push(owner.branch);
        const field = fieldOf(owner.item, shape.itemChildren || 'children', 'itemChildren');
        this.replace(owner, patched(this.itemOf(owner), { [field]: list }));
      }
    }
    view.batch(() => {
      for (const [key, list] of loaded) loader.loaded.set(key, list);
      for (const key of this.viewKeys) view.update(key, () => this.replaced.get(key)!);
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

/**
 * Replaces nodes at any level with patched copies, in one step. Keys are those from before the
 * call. Returns the new item for each entry, or nothing where no node has the key.
 */
export function updateNodes<T>(
  rows: TreeRows<T>,
  entries: Iterable<readonly [Key, Patch<T>]>,
): (T | undefined)[] {
  const draft = new Draft(rows);
  const nodes = Array.from(entries, ([key, patch]) => {
    const node = rows.find(key);
    if (node) draft.replace(node, patched(draft.itemOf(node), patch));
    return node;
  });
  draft.commit();
  return nodes.map((node) => node && draft.itemOf(node));
}

export function updateNode<T>(rows: TreeRows<T>, key: Key, patch: Patch<T>): T | undefined {
  return updateNodes(rows, [[key, patch]])[0];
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

/** Moving each node back to its place, in this order, undoes a move of them all. */
export function originsOf<T>(rows: TreeRows<T>, keys: readonly Key[]): [Key, Origin][] {
  const { view, shape } = rows.data;
  const isListed = (node: TreeNode<T>): boolean => !!shape.itemParent && inView(rows, node);
  const rank = (node: TreeNode<T>): number =>
    isListed(node) ? view.indexOf(node.key) : node.index;
  // Later nodes go first, so that each finds the one it stood before.
  return keys
    .flatMap((key) => rows.find(key) ?? [])
    .sort((a, b) => rank(b) - rank(a))
    .map((node) => [
      node.key,
      {
        ...placeOf(rows, node),
        listedBefore: isListed(node) ? view.keyAfter(node.key) : undefined,
      },
    ]);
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

/** The children that a node can be put among; nothing while they are not loaded, or were refused. */
function openBranchOf<T>({ data }: TreeRows<T>, owner: TreeNode<T>): Branch<T> | undefined {
  const { hierarchy } = data;
  const branch = hierarchy.branchOf(owner);
  if (branch?.items.length) return branch;
  if (hierarchy.source.childrenOf(owner.item)) return undefined;
  return { owner, level: owner.branch.level + 1, items: [] };
}

/** Puts a new item among nested or loaded children. Returns false when they are not there. */
export function insertNode<T>(rows: TreeRows<T>, item: T, place: TreePlace): boolean {
  const parent = rows.find(place.parentKey);
  const target = parent && openBranchOf(rows, parent);
  if (!target) return false;
  const draft = new Draft(rows);
  const list = draft.listOf(target);
  const index = draft.indexIn(list, place.beforeKey);
  list.splice(index < 0 ? list.length : index, 0, item);
  draft.commit();
  return true;
}

/**
 * Moves nodes, in the given order, with all below them. It changes nothing and returns false when
 * the parent is gone, not loaded yet, or one of the nodes or inside one.
 */
export function moveNodes<T>(rows: TreeRows<T>, keys: readonly Key[], place: Origin): boolean {
  const { view, hierarchy, shape, loader } = rows.data;
  const nodes = outermost(rows, keys);
  const moved = new Set(nodes.map(({ key }) => key));
  const parent = rows.find(place.parentKey);
  if (!nodes.length || (place.parentKey != null && !parent)) return false;
  if (parent && [parent, ...ancestorsOf(parent)].some(({ key }) => moved.has(key))) return false;
  const target = parent ? openBranchOf(rows, parent) : hierarchy.top;
  if (!target) return false;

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
    const { listedBefore } = place;
    const listed = listedBefore == null ? -1 : view.indexOf(listedBefore);
    const isExact = listed >= 0 && (beforeKey === null || listed <= view.indexOf(beforeKey));
    draft.commit(() => {
      for (const { key, field } of patches) view.update(key, { [field]: parentKey });
      view.move([...moved], isExact ? listedBefore : beforeKey);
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
