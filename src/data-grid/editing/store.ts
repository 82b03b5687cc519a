import { copyOf, isObject, type Fields } from '../../collection-view/accessor.js';
import { patched, type Key } from '../../collection-view/keys.js';
import {
  insertNode,
  outermost,
  placeOf,
  removeNodes,
  updateNodes,
  type TreePlace,
} from '../../rows/tree/edits.js';
import type { CollectionView } from '../../collection-view/view.js';
import { emit } from '../../element/events.js';
import type { ColumnValues } from '../values/column-values.js';
import type { EditingGrid, EditingHost, RowChange } from './host.js';
import { CONFLICT, rebase } from './rebase.js';

/** A row's change. Without `before` it is an addition, and without `after` a removal. */
export interface Edit<T> {
  before?: T;
  after?: T;
  /** Where an added row goes, by default last; for a removed row, where it was. */
  place?: TreePlace;
  /** The columns that the user wrote to. */
  columns?: readonly ColumnValues<T>[];
  /** For a server's row: the function that had given it. */
  source?: unknown;
}

const isUpdate = <T>({ before, after }: Edit<T>): boolean =>
  before !== undefined && after !== undefined;

export function inverse<T>(edits: readonly Edit<T>[]): Edit<T>[] {
  return edits.map((edit) => ({ ...edit, before: edit.after, after: edit.before })).reverse();
}

/** The item with the fields that differ between `before` and `after` set as in `after`. */
function overwritten<T>(item: T, before: T, after: T): T {
  if (!isObject(item) || !isObject(before) || !isObject(after)) return after;
  const changed = Object.entries(after).filter(([name, value]) => value !== before[name]);
  return Object.assign(copyOf<Fields>(item), Object.fromEntries(changed)) as T;
}

/** Reads and writes rows alike, whether they are a list, a tree or pages from a server. */
export class Store<T> {
  /** The server's rows that were edited, which an undo must find wherever they have gone. */
  private readonly edited = new Map<Key, { label: string; release: () => void }>();

  constructor(
    private readonly host: EditingHost<T>,
    private readonly grid: EditingGrid<T>,
  ) {}

  get root(): CollectionView<T> {
    let view = this.host.data.all;
    while (view.parentView) view = view.parentView;
    return view;
  }

  keyOf(item: T): Key {
    return this.host.data.all.keyOf(item);
  }

  /** The current item, even if a filter hides it. */
  get(key: Key): T | undefined {
    const { remote, tree } = this.grid;
    return remote ? remote.get(key) : tree ? tree.find(key)?.item : this.host.data.all.find(key);
  }

  /** Lets `get` find a server's row after it has left the loaded pages, until it is released. */
  hold(key: Key): () => void {
    return this.grid.remote?.hold(key) ?? (() => undefined);
  }

  /**
   * Makes edits of a server's rows again in each reply that was asked for before they were saved.
   * Returns the function to call when the save has ended.
   */
  keepUntilSaved(edits: readonly Edit<T>[]): (isSaved: boolean) => void {
    const { remote } = this.grid;
    if (!remote) return () => undefined;
    const ends = edits.filter(isUpdate).map((edit) => {
      const [before, after] = [edit.before, edit.after] as T[];
      return remote.unsaved.add(this.keyOf(before), (item, source) => {
        if (!this.isRecordOf(edit, item, source)) return item;
        const redone = rebase(item, before, after);
        // The save overwrites a third value.
        return redone === CONFLICT ? overwritten(item, before, after) : redone;
      });
    });
    return (isSaved) => ends.forEach((end) => end(isSaved));
  }

  /**
   * Whether the item with an edit's key is the record that was edited. Another function may give
   * other records with the same keys, so its item must also have a label that the record has had.
   */
  isRecordOf(edit: Edit<T>, item: T, source: unknown = this.grid.remote?.source): boolean {
    if (edit.source === undefined || edit.source === source) return true;
    const { labelOf } = this.host;
    const labels = [edit.before, edit.after].map((version) => labelOf(version as T));
    return [...labels, this.edited.get(this.keyOf(item))?.label].includes(labelOf(item));
  }

  /** Lets go of the server's rows that were edited. */
  releaseEdited(): void {
    for (const { release } of this.edited.values()) release();
    this.edited.clear();
  }

  /** The items with these keys, without those that go with an ancestor among them. */
  outermost(keys: readonly Key[]): T[] {
    const { tree } = this.grid;
    if (tree) return outermost(tree, keys).map(({ item }) => item);
    return [...new Set(keys)].map((key) => this.get(key)).filter((item) => item !== undefined);
  }

  /** The item with this key, and all that is loaded below it. */
  family(key: Key): T[] {
    const { tree } = this.grid;
    return tree?.data.hierarchy.family(key).map(({ item }) => item) ?? this.outermost([key]);
  }

  /** In a flat list the descendants are items of their own, which a save and an undo must know. */
  removalOf(item: T): Edit<T>[] {
    const below = this.isFlatTree ? this.family(this.keyOf(item)).slice(1) : [];
    const listed = below.filter((other) => this.isListed(this.keyOf(other)));
    return [item, ...listed].map((before) => ({ before }));
  }

  changesOf(edits: readonly Edit<T>[]): RowChange<T>[] {
    return edits.map(({ before, after }) => {
      const item = (after ?? before) as T;
      const type = before === undefined ? 'add' : after === undefined ? 'remove' : 'update';
      return { type, key: this.keyOf(item), item, previous: before ?? item };
    });
  }

  /** Makes all edits with one `x-items-change`, or throws and leaves the data as it was. */
  apply(edits: readonly Edit<T>[]): void {
    const { host } = this;
    const { remote, tree } = this.grid;
    const writeAll = (): void => {
      // Each write to a tree copies the way to its top, so its updates are made in one.
      const together = tree ? edits.filter(isUpdate) : [];
      const single = tree ? edits.filter((edit) => !isUpdate(edit)) : edits;
      this.updateTree(together);
      let done = 0;
      try {
        for (; done < single.length; done++) this.write(single[done]);
      } catch (error) {
        for (const edit of inverse(single.slice(0, done))) this.write(edit);
        this.updateTree(inverse(together));
        throw error;
      } finally {
        if (single.length && this.isFlatTree) tree?.refresh();
      }
    };
    if (!remote && !tree) return void host.data.edit(writeAll);
    // The view knows nothing of these rows, or only of their topmost ancestors.
    host.data.all.batch(writeAll);
    const changes = this.changesOf(edits).map((change) => {
      const index = this.grid.rows.indexOf(change.key);
      return { ...change, index, from: change.type === 'add' ? -1 : index };
    });
    emit(host, 'x-items-change', { items: remote?.items ?? this.root.source, changes });
  }

  private get isFlatTree(): boolean {
    return !!this.grid.tree?.data.shape.itemParent;
  }

  private isListed(key: Key): boolean {
    return this.host.data.all.find(key) !== undefined;
  }

  private write(edit: Edit<T>): void {
    const { all } = this.host.data;
    const { remote } = this.grid;
    const { before, after, place } = edit;
    const key = this.keyOf((before ?? after) as T);
    // The items of a flat list name their own parents, and come and go as those of any list.
    const isInList = before === undefined ? place?.parentKey == null : this.isListed(key);
    const tree = this.isFlatTree && isInList ? undefined : this.grid.tree;
    if (before === undefined) {
      // Children that are no longer loaded will come from the application. Others must not be lost.
      const isChild = tree && place?.parentKey != null;
      if (isChild && (insertNode(tree, after as T, place) || tree.data.shape.loadChildren)) return;
      all.add(after as T);
      if (place && this.isListed(place.beforeKey)) all.move([key], place.beforeKey);
      tree?.refresh();
    } else if (after === undefined) {
      const node = tree?.find(key);
      edit.place =
        tree && node ? placeOf(tree, node) : { parentKey: null, beforeKey: all.keyAfter(key) };
      if (tree) removeNodes(tree, [key]);
      else all.remove(key);
    } else if (remote) {
      const item = patched(before, () => after);
      for (const held of new Set([key, this.keyOf(item)])) {
        const release = this.edited.get(held)?.release ?? this.hold(held);
        this.edited.set(held, { label: this.host.labelOf(item), release });
      }
      remote.replace(key, item);
    } else all.update(key, () => after);
  }

  private updateTree(edits: readonly Edit<T>[]): void {
    const { tree } = this.grid;
    if (!tree || !edits.length) return;
    updateNodes(
      tree,
      edits.map(({ before, after }) => [this.keyOf(before as T), () => after as T]),
    );
  }
}
