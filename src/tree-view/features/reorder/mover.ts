import { sameKey, type Key } from '../../../collection-view/keys.js';
import { moveNodes, originsOf, placeOf, type TreePlace } from '../../../rows/tree/edits.js';
import { ancestorsOf, type TreeNode } from '../../../rows/tree/hierarchy.js';
import { outermostRows, type Spot } from '../../../element/drag/spots.js';
import { emit } from '../../../element/events.js';
import { describeChange, type Mutations } from '../mutations/mutations.js';
import type { TreeMove } from '../../events.js';
import type { Item } from '../../core/base.js';
import type { TreeContext } from '../../core/context.js';
import { reorderWords } from './words.js';

/** Nodes and where they are to go. */
interface Placement {
  keys: Key[];
  place: TreePlace;
}

/** The rules of moving nodes, and the move itself, for pointer and keyboard alike. */
export class Mover {
  /** The nodes that are being dragged or have been cut. */
  moving = new Set<Key>();
  readonly words;

  constructor(
    private readonly context: TreeContext,
    private readonly mutations: Mutations,
  ) {
    this.words = context.wordsWith(reorderWords);
  }

  /** What moves with a row: the shown selection if the row is part of it, in the order shown. */
  keysAt(index: number): Key[] {
    const { rows, selection, props } = this.context;
    const row = rows.at(index);
    if (!this.isMovable(index)) return [];
    if (props.selectionMode !== 'multiple' || !selection.has(row)) return [row.key];
    return outermostRows(rows, selection.model.keys)
      .filter((at) => this.isMovable(at))
      .map((at) => rows.at(at).key);
  }

  isMovable(index: number): boolean {
    const row = this.context.rows.at(index);
    return row.kind === 'node' && !this.context.isItemDisabled(row.item);
  }

  markMoving(keys: readonly Key[]): void {
    this.moving = new Set(keys);
    this.context.requestUpdate();
  }

  /** Whether nodes can go into this item. In a flat list any item can, unless `hasChildren` tells. */
  takesChildren(item: Item): boolean {
    const { itemParent, hasChildren } = this.context.props;
    return (!!itemParent && !hasChildren) || this.context.model.isFolder(item);
  }

  /** The place just before or after a node's row, or at the end of its children. */
  placeAt(index: number, where: Spot[1]): TreePlace {
    const { rows, tree } = this.context;
    const node = tree.find(rows.at(index).key);
    if (!node || where === 'into') return { parentKey: node?.key ?? null, beforeKey: null };
    const place = placeOf(tree, node);
    return where === 'after' ? place : { ...place, beforeKey: node.key };
  }

  allows(keys: readonly Key[], place: TreePlace): boolean {
    const { context } = this;
    const move = this.describe({ keys: [...keys], place });
    const parent = context.tree.find(place.parentKey);
    const moving = new Set(keys);
    if (parent && [parent, ...ancestorsOf(parent)].some(({ key }) => moving.has(key))) return false;
    if (!move.keys.length || (parent && context.isItemDisabled(parent.item))) return false;
    const staying = this.nodesOf(keys).every((node) => this.isIn(node, place));
    if (staying && context.model.isSorted) return false;
    return !context.props.canDrop || context.problems.guard(context.props.canDrop, false)(move);
  }

  /** Makes a user's move. A lazy parent is loaded first. */
  async move(keys: Key[], place: TreePlace): Promise<void> {
    const { context } = this;
    const { tree } = context;
    if (!this.isLoaded(place)) await tree.expand(place.parentKey);
    const nodes = this.nodesOf(keys);
    if (!this.isLoaded(place) || !this.allows(keys, place)) {
      return context.live.announce(this.words.say('treeNotMoved'));
    }
    if (this.wouldStay(nodes, place)) return;

    const back = originsOf(tree, keys).map(([key, origin]) => ({ keys: [key], place: origin }));
    const there = [{ keys, place }];
    if (!this.run(there)) return;
    this.selectMoved(keys);
    this.mutations.record((forward) => {
      if (!context.props.reorderable) return false;
      const [from, to] = forward ? [back, there] : [there, back];
      const isUnchanged = from.every((placement) =>
        placement.keys.every((key) => this.isIn(context.tree.find(key), placement.place)),
      );
      const touched = this.nodesOf([...keys, ...to.map((placement) => placement.place.parentKey)]);
      const isLocked = touched.some(({ item }) => context.isItemDisabled(item));
      return isUnchanged && !isLocked ? this.run(to) : undefined;
    });
  }

  /** One node's label, or how many there are. */
  nameOf(keys: readonly Key[]): string {
    const { words, context } = this;
    const [first] = this.nodesOf(keys);
    return keys.length === 1 && first
      ? context.labelOf(first.item)
      : words.say('treeItemCount', { count: keys.length });
  }

  /** Selects the nodes that a user has moved. Checks mean something else, and stay. */
  private selectMoved(keys: readonly Key[]): void {
    const { rows, selection } = this.context;
    const shown = keys.map((key) => rows.indexOf(key)).filter((index) => index >= 0);
    const chosen = shown.map((index) => rows.at(index)).filter((row) => selection.canSelect(row));
    if (selection.hasCheckboxes || !chosen.length) return;
    selection.change((model) => model.replace(chosen.map(({ key }) => key)));
  }

  private nodesOf(keys: readonly Key[]): TreeNode<Item>[] {
    const { tree } = this.context;
    return keys.flatMap((key) => tree.find(key) ?? []);
  }

  /** Whether the place's parent is in the tree, with its children loaded. */
  private isLoaded({ parentKey }: TreePlace): boolean {
    const { tree } = this.context;
    const parent = tree.find(parentKey);
    return parent ? tree.data.hierarchy.branchOf(parent)?.items.length !== 0 : parentKey == null;
  }

  private isIn(node: TreeNode<Item> | undefined, { parentKey }: TreePlace): boolean {
    return !!node && sameKey(node.branch.owner?.key ?? null, parentKey);
  }

  private wouldStay(nodes: TreeNode<Item>[], place: TreePlace): boolean {
    const adjacent = nodes.every(
      (node, at) => this.isIn(node, place) && node.index === nodes[0].index + at,
    );
    const edges = [
      ...nodes.map(({ key }) => key),
      placeOf(this.context.tree, nodes.at(-1)!).beforeKey,
    ];
    return adjacent && edges.some((key) => sameKey(key, place.beforeKey));
  }

  private describe({ keys, place }: Placement): TreeMove<Item> {
    const nodes = this.nodesOf(keys);
    return {
      keys: nodes.map(({ key }) => key),
      items: nodes.map(({ item }) => item),
      parent: this.context.tree.find(place.parentKey)?.item ?? null,
      parentKey: place.parentKey,
      beforeKey: place.beforeKey,
    };
  }

  /** Gives `undefined` when a place is no longer there. */
  private run(placements: Placement[]): boolean | undefined {
    const { context, words } = this;
    const { tree } = context;
    if (
      !placements.every((placement) => emit(context.dom, 'x-before-move', this.describe(placement)))
    )
      return false;
    const moved = this.mutations.write(() =>
      placements.flatMap(({ keys, place }) => {
        const nodes = keys.flatMap((key) => tree.find(key) ?? []);
        if (!moveNodes(tree, keys, place)) return [];
        return nodes.map((node) => describeChange('move', node, tree.find(node.key) ?? node));
      }),
    );
    if (!moved) return undefined;
    const keys = placements.flatMap((placement) => placement.keys);
    const key = keys.find((other) => sameKey(other, context.cursor.key)) ?? keys[0];
    const row = context.expansion.show(key) ? context.cursor.row : undefined;
    if (row?.kind !== 'node') return true;
    const { owner } = tree.find(key)!.branch;
    const parent = owner
      ? context.labelOf(owner.item)
      : context.props.rootLabel || words.say('treeTopLevel');
    context.live.announce(
      words.say('treeMoved', { name: this.nameOf(keys), position: row.position, parent }),
    );
    return true;
  }
}
