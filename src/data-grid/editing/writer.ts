import type { Key } from '../../collection-view/keys.js';
import type { Step } from '../../command/history.js';
import { emitError } from '../../element/events.js';
import type { Editing } from './editing.js';
import { CONFLICT, rebase } from './rebase.js';
import { columnId } from './rules.js';
import { inverse, type Edit } from './store.js';
import { isPromise } from './task.js';

export type { BeforeEditDetail } from './rules.js';

/** Makes the user's changes: one event, one undo step and one save for each action. */
export class Writer<T> {
  /** How many saves are under way, by row. */
  readonly saving = new Map<Key, number>();
  /** Why a row's last change was taken back. */
  readonly rejected = new Map<Key, string>();
  /** Grows with every write. */
  version = 0;
  /** Grows when other data is loaded, which late answers must leave alone. */
  era = 0;
  /** Rollbacks that a later edit of the same field holds up, until its own save is answered. */
  private heldUp: Edit<T>[][] = [];

  constructor(private readonly editing: Editing<T>) {}

  /** Returns the edits that were made: not those of rows that are read-only, gone or changed. */
  write(wanted: readonly Edit<T>[]): Edit<T>[] {
    const edits = this.applicable(wanted, 'edit');
    if (!edits.length) return edits;
    // Recorded first, for a listener of the change that offers to undo it.
    const step = this.record(edits);
    try {
      this.apply(edits);
    } catch (error) {
      this.editing.history.forget(step);
      throw error;
    }
    this.save(edits, step);
    return edits;
  }

  /** Makes an undo step of edits, whoever makes them. */
  record(edits: readonly Edit<T>[]): Step {
    const { editing } = this;
    let last = edits;
    const turn = (said: 'gridUndone' | 'gridRedone'): boolean => {
      const wanted = inverse(last);
      if (this.applicable(wanted, 'replay').length < this.applicable(wanted).length) {
        editing.status.say('gridUndoReadOnly');
        return false;
      }
      const made = this.applicable(wanted);
      if (made.length) this.apply(made);
      last = made;
      this.save(made, step);
      editing.reveal(made.at(-1));
      if (made.length < wanted.length)
        editing.status.say('gridUndoStale', { count: wanted.length - made.length });
      else editing.status.announce(said);
      return true;
    };
    const step: Step = { undo: () => turn('gridUndone'), redo: () => turn('gridRedone') };
    editing.history.record(step);
    return step;
  }

  reset(): void {
    this.era++;
    this.saving.clear();
    this.rejected.clear();
    this.editing.store.releaseEdited();
  }

  /** The edits as they apply to the data of this moment. Without a purpose, locks do not count. */
  private applicable(edits: readonly Edit<T>[], purpose?: 'edit' | 'replay'): Edit<T>[] {
    const { store, rules, grid } = this.editing;
    return edits.flatMap((edit) => {
      const { before, after, columns = [] } = edit;
      const current = store.get(store.keyOf((before ?? after) as T));
      if (before === undefined) return current === undefined || purpose === 'edit' ? edit : [];
      if (current === undefined || !store.isRecordOf(edit, current)) return [];
      const target = after === undefined ? after : rebase(current, before, after);
      if (target === CONFLICT) return [];
      const refuses = (item: T): boolean =>
        rules.isLocked(item) ||
        columns.some((used) => {
          const values = grid.columns.find((other) => columnId(other) === columnId(used)) ?? used;
          // One edit may unlock a cell and fill it, so a cell must be locked before and after.
          return [current, target ?? current].every((row) => rules.isReadOnly(values, item, row));
        });
      // An edit that locked its own row can be undone.
      const refused =
        purpose && refuses(current) && (purpose === 'edit' || refuses(target ?? current));
      return refused
        ? []
        : { ...edit, before: current, after: target, source: grid.remote?.source };
    });
  }

  private apply(edits: readonly Edit<T>[]): void {
    this.version++;
    this.rejected.clear();
    this.editing.store.apply(edits);
  }

  private save(edits: readonly Edit<T>[], step: Step): void {
    const { host, store } = this.editing;
    const endSave = store.keepUntilSaved(edits);
    if (!host.saveChanges || !edits.length) return endSave(true);
    const changes = store.changesOf(edits);
    const { era } = this;
    const count = (by: number): void => {
      for (const { key } of era === this.era ? changes : []) {
        const saves = (this.saving.get(key) ?? 0) + by;
        if (saves) this.saving.set(key, saves);
        else this.saving.delete(key);
      }
      if (!this.saving.size) this.heldUp = [];
      host.requestUpdate();
    };
    const fail = (thrown: unknown): void => {
      endSave(false);
      if (era === this.era) this.rollBack(edits, step, thrown);
      else host.problems.report(thrown);
    };
    try {
      const result = host.saveChanges(changes);
      if (!isPromise(result)) return endSave(true);
      count(1);
      void Promise.resolve(result)
        .then(() => endSave(true), fail)
        .finally(() => count(-1));
    } catch (thrown) {
      // Later, so that the action ends as it does when the refusal takes time.
      queueMicrotask(() => fail(thrown));
    }
  }

  private rollBack(edits: readonly Edit<T>[], step: Step, thrown: unknown): void {
    const { editing } = this;
    const { host, grid, store } = editing;
    editing.history.forget(step);
    const undone: Edit<T>[] = [];
    const takeBack = (wanted: Edit<T>[]): Edit<T>[] => {
      const left = wanted.filter((edit) => !this.applicable([edit]).length);
      const made = this.applicable(wanted);
      if (made.length) editing.attempt(() => store.apply(made));
      for (const edit of made) undone.push(edit);
      return left;
    };
    const left = takeBack(inverse(edits));
    this.heldUp = [left, ...this.heldUp.map(takeBack)].filter((batch) => batch.length);
    const message = grid.words.say('gridNotSaved', { reason: emitError(host, thrown).message });
    for (const { key } of store.changesOf(undone)) this.rejected.set(key, message);
    host.problems.keep(message, () => editing.attempt(() => this.write(edits)));
  }
}
