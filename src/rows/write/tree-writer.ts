import type { ItemChange } from '../../collection-view/changes.js';
import type { Key } from '../../collection-view/keys.js';
import type { SourceHost } from '../host.js';
import {
  insertNode,
  moveNodes,
  originsOf,
  outermost,
  placeOf,
  removeNodes,
  updateNodes,
  type TreePlace,
} from '../tree/edits.js';
import type { TreeRows } from '../tree/tree-rows.js';
import { inverse, isUpdate, type RowEdit } from './edit.js';
import { RowWriter, type Places } from './row-writer.js';

/** Writes the nodes of a tree at any level. */
export class TreeWriter<T> extends RowWriter<T> {
  constructor(
    host: SourceHost<T>,
    private readonly tree: TreeRows<T>,
  ) {
    super(host);
  }

  override get(key: Key): T | undefined {
    return this.tree.find(key)?.item;
  }

  override outermost(keys: readonly Key[]): T[] {
    return outermost(this.tree, keys).map(({ item }) => item);
  }

  override family(key: Key): T[] {
    return this.tree.data.hierarchy.family(key).map(({ item }) => item);
  }

  /** In a flat list the descendants are items of their own, which a save and an undo must know. */
  override removalOf(item: T): RowEdit<T>[] {
    const below = this.isFlat ? this.family(this.keyOf(item)).slice(1) : [];
    const listed = below.filter((other) => this.isListed(this.keyOf(other)));
    return [item, ...listed].map((before) => ({ before }));
  }

  override apply(edits: readonly RowEdit<T>[]): void {
    this.applyUnseen(edits, this.tree, () => this.root.source);
  }

  override originsOf(keys: readonly Key[]): Places {
    return originsOf(this.tree, keys);
  }

  override put(keys: readonly Key[], place: TreePlace): void {
    moveNodes(this.tree, keys, place);
  }

  /** The view knows nothing of nested rows, so their moves are described here. */
  override move(keys: readonly Key[], write: () => void): void {
    const { tree } = this;
    const changes: ItemChange<T>[] = [];
    this.host.data.edit(() => {
      const before = keys.map((key) => tree.find(key)!);
      write();
      for (const { key, item: previous, index: from } of before) {
        const { item, index } = tree.find(key)!;
        changes.push({ type: 'move', key, item, previous, index, from });
      }
    }, changes);
  }

  protected override placeOf(key: Key): TreePlace {
    return placeOf(this.tree, this.tree.find(key)!);
  }

  /** Each write to a tree copies the way to its top, so the updates are made in one. */
  protected override writeAll(edits: readonly RowEdit<T>[]): void {
    const updates = edits.filter(isUpdate);
    const others = edits.filter((edit) => !isUpdate(edit));
    this.update(updates);
    try {
      super.writeAll(others);
    } catch (error) {
      this.update(inverse(updates));
      throw error;
    } finally {
      if (others.length && this.isFlat) this.tree.refresh();
    }
  }

  /** Adds or removes a node. */
  protected override write(edit: RowEdit<T>): void {
    const { tree } = this;
    const { before, after, place } = edit;
    const key = this.keyOf((before ?? after) as T);
    // The items of a flat list name their own parents, and come and go as those of any list.
    const isInList = before === undefined ? place?.parentKey == null : this.isListed(key);
    if (this.isFlat && isInList) return super.write(edit);
    if (before !== undefined) {
      const node = tree.find(key);
      edit.place = node
        ? placeOf(tree, node)
        : { parentKey: null, beforeKey: this.host.data.all.keyAfter(key) };
      return removeNodes(tree, [key]);
    }
    // Children that are no longer loaded will come from the application. Others must not be lost.
    const isChild = place?.parentKey != null;
    if (isChild && (insertNode(tree, after as T, place) || tree.data.shape.loadChildren)) return;
    super.write(edit);
    tree.refresh();
  }

  private get isFlat(): boolean {
    return !!this.tree.data.shape.itemParent;
  }

  private update(edits: readonly RowEdit<T>[]): void {
    if (!edits.length) return;
    updateNodes(
      this.tree,
      edits.map(({ before, after }) => [this.keyOf(before as T), () => after as T]),
    );
  }
}
