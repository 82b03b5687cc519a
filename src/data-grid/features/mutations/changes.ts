import type { Key } from '../../../collection-view/keys.js';
import { UndoHistory, type Step } from '../../../command/history.js';
import { inverse, type RowEdit } from '../../../rows/write/edit.js';
import { CONFLICT, rebase } from '../../../rows/write/rebase.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import { attempt } from '../cells/attempt.js';
import { columnId, type Cells } from '../cells/cells.js';
import type { Values } from '../cells/points.js';
import type { MessageBar } from '../message-bar/message-bar.js';
import type { Rules } from './rules.js';
import type { Store } from './store.js';
import { isPromise } from './task.js';
import { mutationWords } from './words.js';

export interface GridEdit extends RowEdit<Item> {
  /** The columns that the user wrote to. */
  columns?: readonly Values[];
}

/** Makes the user's changes: one event, one undo step and one save for each action. */
export class Changes {
  readonly history = new UndoHistory();
  /** How many saves are under way, by row. */
  readonly saving = new Map<Key, number>();
  /** Why a row's last change was rolled back. */
  readonly rejected = new Map<Key, string>();
  /** Grows with every write. */
  version = 0;
  /** Grows when other data is loaded, which late answers must leave alone. */
  dataGeneration = 0;
  /** Rollbacks that wait for the save of a later edit of the same field. */
  private deferredRollbacks: GridEdit[][] = [];
  private readonly words;

  constructor(
    private readonly grid: GridContext,
    private readonly cells: Cells,
    private readonly bar: MessageBar,
    private readonly store: Store,
    private readonly rules: Rules,
  ) {
    this.words = grid.wordsWith(mutationWords);
  }

  /** Returns the edits that were made: not those of rows that are read-only, gone or changed. */
  write(wanted: readonly GridEdit[]): GridEdit[] {
    const edits = this.applicable(wanted, 'edit');
    if (!edits.length) return edits;
    // Recorded first, for a listener of the change that offers to undo it.
    const step = this.record(edits);
    try {
      this.apply(edits);
    } catch (error) {
      this.history.forget(step);
      throw error;
    }
    this.save(edits, step);
    return edits;
  }

  /** Removes rows as one undo step, and returns how many. Read-only rows and their parents stay. */
  remove(keys: readonly Key[]): number {
    const { grid, rules, words } = this;
    const { writer, ownsRows } = this.store;
    if (!ownsRows) return 0;
    const wanted = [...new Set(keys.map((key) => grid.data.resolveKey(key)))];
    const free = wanted.filter((key) => !writer.family(key).some((item) => rules.isLocked(item)));
    const items = writer.outermost(free);
    const edits = items.flatMap((item) => writer.removalOf(item));
    if (!attempt(grid, () => this.write(edits))) return 0;
    const [count, kept] = [items.length, wanted.length - free.length];
    if (kept) this.bar.show(words.say('gridKeptLocked', { count: kept }));
    else if (count) grid.live.announce(words.say('gridRemoved', { count }));
    return count;
  }

  /** Makes an undo step of edits, whoever makes them. */
  record(edits: readonly GridEdit[]): Step {
    const { grid, bar, words } = this;
    let last = edits;
    const reverse = (result: 'gridUndone' | 'gridRedone'): boolean => {
      const wanted = inverse(last);
      if (this.applicable(wanted, 'replay').length < this.applicable(wanted).length) {
        bar.show(words.say('gridUndoReadOnly'));
        return false;
      }
      const made = this.applicable(wanted);
      if (made.length) this.apply(made);
      last = made;
      this.save(made, step);
      this.reveal(made.at(-1));
      const count = wanted.length - made.length;
      if (count) bar.show(words.say('gridUndoStale', { count }));
      else grid.live.announce(words.say(result));
      return true;
    };
    const step: Step = { undo: () => reverse('gridUndone'), redo: () => reverse('gridRedone') };
    this.history.record(step);
    return step;
  }

  /** Forgets all that belongs to the earlier data. */
  reset(): void {
    this.history.clear();
    this.dataGeneration++;
    this.saving.clear();
    this.rejected.clear();
    this.store.writers.releaseEdited();
  }

  /** The edits as they apply to the data of this moment. Without a purpose, locks do not count. */
  private applicable(edits: readonly GridEdit[], purpose?: 'edit' | 'replay'): GridEdit[] {
    const { rules, cells } = this;
    const { writer } = this.store;
    return edits.flatMap((edit) => {
      const { before, after, columns = [] } = edit;
      const current = writer.get(writer.keyOf(before ?? after));
      if (before === undefined) return current === undefined || purpose === 'edit' ? edit : [];
      if (current === undefined || !writer.isRecordOf(edit, current)) return [];
      const target = after === undefined ? after : rebase<Item>(current, before, after);
      if (target === CONFLICT) return [];
      const refuses = (item: Item): boolean =>
        rules.isLocked(item) ||
        columns.some((used) => {
          const values = cells.columns.find((other) => columnId(other) === columnId(used)) ?? used;
          // One edit may unlock a cell and fill it, so a cell must be locked before and after.
          return [current, target ?? current].every((row) => rules.isReadOnly(values, item, row));
        });
      // An edit that locked its own row can be undone.
      const isRefused =
        purpose && refuses(current) && (purpose === 'edit' || refuses(target ?? current));
      return isRefused ? [] : { ...edit, before: current, after: target, origin: writer.origin };
    });
  }

  private apply(edits: readonly GridEdit[]): void {
    this.version++;
    this.rejected.clear();
    this.store.writer.apply(edits);
  }

  /** Shows where an undo or redo happened. It takes focus from nothing outside the grid. */
  private reveal(edit?: GridEdit): void {
    const { grid, cells, store } = this;
    const row = edit?.after === undefined ? -1 : grid.rows.indexOf(store.keyOf(edit.after));
    if (row < 0) return;
    const column = edit?.columns?.length ? cells.columnIndex(columnId(edit.columns[0])) : -1;
    if (!cells.focusedElement) grid.viewport.scrollTo(row);
    else cells.focus({ row, column: column < 0 ? Math.max(0, cells.cursor.column) : column });
  }

  private save(edits: readonly GridEdit[], step: Step): void {
    const { grid, dataGeneration } = this;
    const { writer } = this.store;
    const endSave = writer.keepUntilSaved?.(edits);
    if (!grid.props.saveChanges || !edits.length) return endSave?.(true);
    const changes = writer.changesOf(edits);
    const isSameData = (): boolean => dataGeneration === this.dataGeneration;
    const count = (by: number): void => {
      for (const { key } of isSameData() ? changes : []) {
        const saves = (this.saving.get(key) ?? 0) + by;
        if (saves) this.saving.set(key, saves);
        else this.saving.delete(key);
      }
      if (!this.saving.size) this.deferredRollbacks = [];
      grid.requestUpdate();
    };
    const fail = (thrown: unknown): void => {
      endSave?.(false);
      if (isSameData()) this.rollBack(edits, step, thrown);
      else grid.problems.report(thrown);
    };
    try {
      const result = grid.props.saveChanges(changes);
      if (!isPromise(result)) return endSave?.(true);
      count(1);
      void Promise.resolve(result)
        .then(() => endSave?.(true), fail)
        .finally(() => count(-1));
    } catch (thrown) {
      // Later, so that the action ends as it does when the refusal takes time.
      queueMicrotask(() => fail(thrown));
    }
  }

  private rollBack(edits: readonly GridEdit[], step: Step, thrown: unknown): void {
    const { grid } = this;
    const { writer } = this.store;
    this.history.forget(step);
    const undone: GridEdit[] = [];
    /** Returns the edits that cannot be made yet. */
    const revert = (wanted: GridEdit[]): GridEdit[] => {
      const left = wanted.filter((edit) => !this.applicable([edit]).length);
      const made = this.applicable(wanted);
      if (made.length) attempt(grid, () => writer.apply(made));
      for (const edit of made) undone.push(edit);
      return left;
    };
    const batches = [inverse(edits), ...this.deferredRollbacks];
    this.deferredRollbacks = batches.map(revert).filter((batch) => batch.length);
    const message = this.words.say('gridNotSaved', { reason: grid.emitError(thrown).message });
    for (const { key } of writer.changesOf(undone)) this.rejected.set(key, message);
    grid.problems.keep(message, () => attempt(grid, () => this.write(edits)));
  }
}
