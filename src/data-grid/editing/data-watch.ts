import { RecordWatch } from '../../element/list/record-watch.js';
import type { Editing } from './editing.js';

/** Keeps an open edit, undo steps and late answers from reaching other records with the same keys. */
export class DataWatch<T> {
  private readonly records: RecordWatch<T>;

  constructor(private readonly editing: Editing<T>) {
    const { host, grid, store } = editing;
    this.records = new RecordWatch({
      first: (count) => (grid.remote?.items ?? store.root.peek()).slice(0, count),
      keyOf: (item) => store.keyOf(item),
      get: (key) => store.get(key),
      labelOf: (item) => host.labelOf(item),
    });
  }

  /** Hears each change of the items. A change of single items names its records for certain. */
  itemsChanged(isReplaced: boolean): void {
    const { history, writer, status, appearance, grid } = this.editing;
    if (isReplaced && !grid.remote) {
      this.judgeDraft();
      appearance.forgetFaults();
      const hasPast = history.canUndo || history.canRedo || status.waiting;
      if (hasPast && !this.records.isSameData()) {
        history.clear();
        writer.reset();
      }
    }
    this.note();
  }

  /** A server's rows are replaced page by page, so an open edit is judged whenever its row is new. */
  pagesChanged(): void {
    const { draft } = this.editing.session;
    if (draft && draft.stored !== draft.seen) this.judgeDraft();
    this.note();
  }

  /** The user has said that the open edit belongs to the record that now has its key. */
  confirm(): void {
    const { draft } = this.editing.session;
    if (!draft?.isInDoubt) return;
    draft.isInDoubt = false;
    this.records.trust();
  }

  private judgeDraft(): void {
    const { session, status } = this.editing;
    const { draft } = session;
    if (!draft || draft.isGone) return;
    const likeness = this.records.compare(draft.isNew ? undefined : draft.seen);
    if (likeness === 'other') draft.isOrphan = true;
    else if (likeness === 'unknown' && !draft.isInDoubt) {
      draft.isInDoubt = true;
      status.announce('recordInDoubt');
    }
  }

  private note(): void {
    const { draft } = this.editing.session;
    if (draft) draft.seen = draft.stored ?? draft.seen;
    this.records.note();
  }
}
