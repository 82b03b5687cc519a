import type { Key } from '../../collection-view/keys.js';
import type { CollectionView } from '../../collection-view/view.js';
import type { SourceHost } from '../host.js';
import type { RowModel } from '../rows.js';
import type { TreePlace } from '../tree/edits.js';
import { inverse, type RowChange, type RowEdit } from './edit.js';

export type Places = [key: Key, place: TreePlace][];

/** Writes the rows of a list. The writers for a tree and for a server's rows extend it. */
export class RowWriter<T> {
  constructor(protected readonly host: SourceHost<T>) {}

  /** The view that holds the data, under no filter. */
  get root(): CollectionView<T> {
    let view = this.host.data.all;
    while (view.parentView) view = view.parentView;
    return view;
  }

  /** For a server's rows: the function that gave them. */
  get origin(): unknown {
    return undefined;
  }

  keyOf(item: T): Key {
    return this.host.data.all.keyOf(item);
  }

  /** The current item, even if a filter hides it. */
  get(key: Key): T | undefined {
    return this.host.data.all.find(key);
  }

  /** Lets `get` find a server's row after it has left the loaded pages, until it is released. */
  hold?(key: Key): () => void;

  /**
   * Makes edits of a server's rows again in each reply that was asked for before they were saved.
   * Returns the function to call when the save has ended.
   */
  keepUntilSaved?(edits: readonly RowEdit<T>[]): (isSaved: boolean) => void;

  /** Lets go of the server's rows that were edited. */
  releaseEdited?(): void;

  /** Whether the item with an edit's key is the record that was edited. */
  isRecordOf(edit: RowEdit<T>, item: T, origin = this.origin): boolean {
    if (edit.origin === undefined || edit.origin === origin) return true;
    // Another function may give other records with the same keys, so the label must fit too.
    return this.labelsOf(edit).includes(this.host.labelOf(item));
  }

  /** The items with these keys, without those that go with an ancestor among them. */
  outermost(keys: readonly Key[]): T[] {
    return [...new Set(keys)].map((key) => this.get(key)).filter((item) => item !== undefined);
  }

  /** The item with this key, and all that is loaded below it. */
  family(key: Key): T[] {
    return this.outermost([key]);
  }

  /** The edits that remove an item. */
  removalOf(item: T): RowEdit<T>[] {
    return [{ before: item }];
  }

  changesOf(edits: readonly RowEdit<T>[]): RowChange<T>[] {
    return edits.map(({ before, after }) => {
      const item = (after ?? before) as T;
      const type = before === undefined ? 'add' : after === undefined ? 'remove' : 'update';
      return { type, key: this.keyOf(item), item, previous: before ?? item };
    });
  }

  /** Makes all edits with one `x-items-change`, or throws and leaves the data as it was. */
  apply(edits: readonly RowEdit<T>[]): void {
    this.host.data.edit(() => this.writeAll(edits));
  }

  /** Where rows are in the data, under no filter, the last row first. */
  placesOf(keys: readonly Key[]): Places {
    return [...keys].reverse().map((key) => [key, this.placeOf(key)]);
  }

  /** Putting each row back at its place, in this order, undoes a move of them all. */
  originsOf(keys: readonly Key[]): Places {
    return this.placesOf(keys);
  }

  /** Moves rows without an event. Call it inside `move` or the host's `data.edit`. */
  put(keys: readonly Key[], { beforeKey }: TreePlace): void {
    const { all } = this.host.data;
    // The row to go before may have been removed since the move was first made.
    let view: CollectionView<T> | undefined = all;
    while (view && view.indexOf(beforeKey) < 0) view = view.parentView;
    all.move(keys, view ? beforeKey : null);
  }

  /** Runs `write`, which calls `put` for these rows, and fires one `x-items-change`. */
  move(_keys: readonly Key[], write: () => void): void {
    this.host.data.edit(write);
  }

  /** The labels that an edited record has had. */
  protected labelsOf({ before, after }: RowEdit<T>): (string | undefined)[] {
    return [before, after].map((version) => this.host.labelOf(version as T));
  }

  protected placeOf(key: Key): TreePlace {
    const { root } = this;
    const next = root.indexOf(root.keyOf(this.host.data.all.get(key) as T)) + 1;
    const beforeKey = next < root.count ? this.keyOf(root.at(next) as T) : null;
    return { parentKey: null, beforeKey };
  }

  protected isListed(key: Key): boolean {
    return this.host.data.all.find(key) !== undefined;
  }

  protected writeAll(edits: readonly RowEdit<T>[]): void {
    let done = 0;
    try {
      for (; done < edits.length; done++) this.write(edits[done]);
    } catch (error) {
      for (const edit of inverse(edits.slice(0, done))) this.write(edit);
      throw error;
    }
  }

  protected write(edit: RowEdit<T>): void {
    const { all } = this.host.data;
    const { before, after, place } = edit;
    const key = this.keyOf((before ?? after) as T);
    if (before === undefined) {
      all.add(after as T);
      if (place && this.isListed(place.beforeKey)) all.move([key], place.beforeKey);
    } else if (after === undefined) {
      edit.place = { parentKey: null, beforeKey: all.keyAfter(key) };
      all.remove(key);
    } else all.update(key, () => after);
  }

  /** As `apply`, for rows whose changes the view cannot see. */
  protected applyUnseen(
    edits: readonly RowEdit<T>[],
    rows: RowModel<T>,
    items: () => unknown,
  ): void {
    this.host.data.all.batch(() => this.writeAll(edits));
    const changes = this.changesOf(edits).map((change) => {
      const index = rows.indexOf(change.key);
      return { ...change, index, from: change.type === 'add' ? -1 : index };
    });
    this.host.emit('x-items-change', { items: items(), changes });
  }
}
