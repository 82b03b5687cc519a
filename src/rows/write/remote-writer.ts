import { copyOf, isObject, type Fields } from '../../collection-view/accessor.js';
import { patched, type Key } from '../../collection-view/keys.js';
import type { SourceHost } from '../host.js';
import type { RemoteRows } from '../remote/remote-rows.js';
import { isUpdate, type RowEdit } from './edit.js';
import { CONFLICT, rebase } from './rebase.js';
import { RowWriter } from './row-writer.js';

/** The item with the fields that differ between `before` and `after` set as in `after`. */
function overwritten<T>(item: T, before: T, after: T): T {
  if (!isObject(item) || !isObject(before) || !isObject(after)) return after;
  const changed = Object.entries(after).filter(([name, value]) => value !== before[name]);
  return Object.assign(copyOf<Fields>(item), Object.fromEntries(changed)) as T;
}

/** Shows edits in the loaded pages of a server. */
export class RemoteWriter<T> extends RowWriter<T> {
  /** The rows that were edited, which an undo must find wherever they have gone. */
  private readonly edited = new Map<Key, { label: string; release: () => void }>();

  constructor(
    host: SourceHost<T>,
    private readonly pages: RemoteRows<T>,
  ) {
    super(host);
  }

  override get origin(): unknown {
    return this.pages.source;
  }

  override get(key: Key): T | undefined {
    return this.pages.get(key);
  }

  override hold(key: Key): () => void {
    return this.pages.hold(key);
  }

  override keepUntilSaved(edits: readonly RowEdit<T>[]): (isSaved: boolean) => void {
    const ends = edits.filter(isUpdate).map((edit) => {
      const [before, after] = [edit.before, edit.after] as T[];
      return this.pages.unsaved.add(this.keyOf(before), (item, origin) => {
        if (!this.isRecordOf(edit, item, origin)) return item;
        const redone = rebase(item, before, after);
        // The save will overwrite a third value.
        return redone === CONFLICT ? overwritten(item, before, after) : redone;
      });
    });
    return (isSaved) => ends.forEach((end) => end(isSaved));
  }

  override releaseEdited(): void {
    for (const { release } of this.edited.values()) release();
    this.edited.clear();
  }

  override apply(edits: readonly RowEdit<T>[]): void {
    this.applyUnseen(edits, this.pages, () => this.pages.items);
  }

  protected override labelsOf(edit: RowEdit<T>): (string | undefined)[] {
    const key = this.keyOf((edit.before ?? edit.after) as T);
    return [...super.labelsOf(edit), this.edited.get(key)?.label];
  }

  protected override write(edit: RowEdit<T>): void {
    const { before, after } = edit;
    if (before === undefined || after === undefined) return super.write(edit);
    const key = this.keyOf(before);
    const item = patched(before, () => after);
    for (const held of new Set([key, this.keyOf(item)])) {
      const release = this.edited.get(held)?.release ?? this.hold(held);
      this.edited.set(held, { label: this.host.labelOf(item), release });
    }
    this.pages.replace(key, item);
  }
}
