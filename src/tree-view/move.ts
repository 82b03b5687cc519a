import { sameKey, type Key } from '../collection-view/keys.js';
import { moveNodes, originsOf, placeOf, type TreePlace } from '../rows/tree/edits.js';
import { ancestorsOf, type TreeNode } from '../rows/tree/hierarchy.js';
import { outermostRows, type Spot } from '../element/drag/spots.js';
import { emit } from '../element/events.js';
import { describeChange } from './edits.js';
import type { TreeMove } from './events.js';
import type { XTreeView } from './tree-view.js';

/** Nodes and where they are to go. */
interface Leg {
  keys: Key[];
  place: TreePlace;
}

/** The rules of moving nodes, and the move itself, for pointer and keyboard alike. */
export class Mover<T> {
  /** The nodes that are being dragged or have been cut. */
  lifted = new Set<Key>();

  constructor(private readonly host: XTreeView<T>) {}

  /** What moves with a row: the shown selection if the row is part of it, in the order shown. */
  keysAt(index: number): Key[] {
    const { rows, selection, selectionMode } = this.host;
    const row = rows.at(index);
    if (!this.isMovable(index)) return [];
    if (selectionMode !== 'multiple' || !selection.has(row)) return [row.key];
    return outermostRows(rows, selection.model.keys)
      .filter((at) => this.isMovable(at))
      .map((at) => rows.at(at).key);
  }

  isMovable(index: number): boolean {
    const row = this.host.rows.at(index);
    return row.kind === 'node' && !this.host.isItemDisabled(row.item);
  }

  lift(keys: readonly Key[]): void {
    this.lifted = new Set(keys);
    this.host.requestUpdate();
  }

  /** Whether nodes can go into this item. In a flat list any item can, unless `hasChildren` tells. */
  takesChildren(item: T): boolean {
    const { itemParent, hasChildren, model } = this.host;
    return (!!itemParent && !hasChildren) || model.isFolder(item);
  }

  /** The place just before or after a node's row, or at the end of its children. */
  placeAt(index: number, where: Spot[1]): TreePlace {
    const { rows, tree } = this.host;
    const node = tree.find(rows.at(index).key);
    if (!node || where === 'into') return { parentKey: node?.key ?? null, beforeKey: null };
    const place = placeOf(tree, node);
    return where === 'after' ? place : { ...place, beforeKey: node.key };
  }

  allows(keys: readonly Key[], place: TreePlace): boolean {
    const { host } = this;
    const move = this.describe({ keys: [...keys], place });
    const parent = host.tree.find(place.parentKey);
    const moving = new Set(keys);
    if (parent && [parent, ...ancestorsOf(parent)].some(({ key }) => moving.has(key))) return false;
    if (!move.keys.length || (parent && host.isItemDisabled(parent.item))) return false;
    const staying = this.nodesOf(keys).every((node) => this.isIn(node, place));
    if (staying && host.model.isSorted) return false;
    return !host.canDrop || host.problems.guard(host.canDrop, false)(move);
  }

  /** Makes a user's move. A lazy parent is loaded first. */
  async move(keys: Key[], place: TreePlace): Promise<void> {
    const { host } = this;
    const { tree } = host;
    if (!this.isAtHand(place)) await tree.expand(place.parentKey);
    const nodes = this.nodesOf(keys);
    if (!this.isAtHand(place) || !this.allows(keys, place)) {
      return host.live.announce(host.words.say('treeNotMoved'));
    }
    if (this.wouldStay(nodes, place)) return;

    const back = originsOf(tree, keys).map(([key, origin]) => ({ keys: [key], place: origin }));
    const there = [{ keys, place }];
    if (!this.run(there)) return;
    host.selection.selectMoved(keys);
    host.edits.record((forward) => {
      if (!host.reorderable) return false;
      const [from, to] = forward ? [back, there] : [there, back];
      const isAsLeft = from.every((leg) =>
        leg.keys.every((key) => this.isIn(host.tree.find(key), leg.place)),
      );
      const touched = this.nodesOf([...keys, ...to.map((leg) => leg.place.parentKey)]);
      const isLocked = touched.some(({ item }) => host.isItemDisabled(item));
      return isAsLeft && !isLocked ? this.run(to) : undefined;
    });
  }

  /** One node's label, or how many there are. */
  nameOf(keys: readonly Key[]): string {
    const { words, labelOf } = this.host;
    const [first] = this.nodesOf(keys);
    return keys.length === 1 && first
      ? labelOf(first.item)
      : words.say('treeItemCount', { count: keys.length });
  }

  private nodesOf(keys: readonly Key[]): TreeNode<T>[] {
    const { tree } = this.host;
    return keys.flatMap((key) => tree.find(key) ?? []);
  }

  /** Whether the place's parent is in the tree, with its children loaded. */
  private isAtHand({ parentKey }: TreePlace): boolean {
    const { tree } = this.host;
    const parent = tree.find(parentKey);
    return parent ? tree.data.hierarchy.branchOf(parent)?.items.length !== 0 : parentKey == null;
  }

  private isIn(node: TreeNode<T> | undefined, { parentKey }: TreePlace): boolean {
    return !!node && sameKey(node.branch.owner?.key ?? null, parentKey);
  }

  private wouldStay(nodes: TreeNode<T>[], place: TreePlace): boolean {
    const adjacent = nodes.every(
      (node, at) => this.isIn(node, place) && node.index === nodes[0].index + at,
    );
    const edges = [
      ...nodes.map(({ key }) => key),
      placeOf(this.host.tree, nodes.at(-1)!).beforeKey,
    ];
    return adjacent && edges.some((key) => sameKey(key, place.beforeKey));
  }

  private describe({ keys, place }: Leg): TreeMove<T> {
    const nodes = this.nodesOf(keys);
    return {
      keys: nodes.map(({ key }) => key),
      items: nodes.map(({ item }) => item),
      parent: this.host.tree.find(place.parentKey)?.item ?? null,
      parentKey: place.parentKey,
      beforeKey: place.beforeKey,
    };
  }

  /** Gives `undefined` when a place is no longer there. */
  private run(legs: Leg[]): boolean | undefined {
    const { host } = this;
    const { tree, words } = host;
    if (!legs.every((leg) => emit(host, 'x-before-move', this.describe(leg)))) return false;
    const moved = host.edits.write(() =>
      legs.flatMap(({ keys, place }) => {
        const nodes = this.nodesOf(keys);
        if (!moveNodes(tree, keys, place)) return [];
        return nodes.map((node) => describeChange('move', node, tree.find(node.key) ?? node));
      }),
    );
    if (!moved) return undefined;
    const keys = legs.flatMap((leg) => leg.keys);
    const key = keys.find((other) => sameKey(other, host.cursor.key)) ?? keys[0];
    const row = host.expansion.show(key) ? host.cursor.row : undefined;
    if (row?.kind !== 'node') return true;
    const { owner } = tree.find(key)!.branch;
    const parent = owner ? host.labelOf(owner.item) : host.rootLabel || words.say('treeTopLevel');
    host.live.announce(
      words.say('treeMoved', { name: this.nameOf(keys), position: row.position, parent }),
    );
    return true;
  }
}
