import { enterText } from '../../../element/text-entry.js';
import type { Item } from '../../core/base.js';
import { valuesOf } from '../../values/column-values.js';
import { attempt } from '../cells/attempt.js';
import type { BulkWrite, CellBlock, CellWriter } from '../cells/points.js';
import type { GridEdit } from '../mutations/changes.js';
import { all, isPromise, run, type Task } from '../mutations/task.js';
import { createItem } from './editable.js';
import { droppedMessage } from './messages.js';
import type { EditingParts } from './parts.js';

/** A row's edit, and how many of its cells took their value. */
type CountedEdit = GridEdit & { count: number };

/** Notes cells that were not written, and why. */
type Skip = (reason: string, count?: number) => void;

/** Writes many cells as one action: what paste, cut, fill and Delete have in common. */
export class BulkWriter implements CellWriter {
  constructor(private readonly parts: EditingParts) {}

  get holdsEditorInput(): boolean {
    const { queue, state } = this.parts;
    return queue.isHolding && (state.editorHasFocus || !!state.draft?.isGone);
  }

  get hasQueuedInput(): boolean {
    return !this.parts.queue.isEmpty;
  }

  startsNewRows(text: string): boolean {
    const { draft, editorHasFocus } = this.parts.state;
    const isUntouched = !!draft?.isNew && !draft.entries.length && !draft.field?.editor.read();
    return isUntouched && editorHasFocus && /\t|\n./.test(text);
  }

  paste(text: string, intoCells: () => void): void {
    const { grid, cells, queue, session, state } = this.parts;
    const replay = async (): Promise<boolean> => {
      // A click on the new row opens an editor, which was not where the user aimed a block.
      if (this.startsNewRows(text)) void session.commit();
      if (state.draft ?? session.openIfHidden()) {
        const field = await state.textField();
        return !!field && enterText(field, text.replace(/\r?\n$/, ''));
      }
      if (grid.props.editable || cells.hasNewRow) intoCells();
      return true;
    };
    if (queue.isHolding) queue.add({ text, replay });
    else void replay();
  }

  write(write: BulkWrite): void {
    const { grid, cells, bar, changes, queue, activeRow } = this.parts;
    const { dataGeneration } = changes;
    const item = cells.itemAt(cells.cursor.row);
    if (item !== undefined) activeRow.hold(item);
    bar.clear();
    attempt(grid, () => {
      const isWanted = (): boolean => dataGeneration === changes.dataGeneration;
      const result = run(this.writeTask(write), isWanted, () => queue.beforeResume());
      if (!isPromise(result)) return;
      const sayIfDropped = (): void => {
        if (!isWanted()) bar.show(droppedMessage(this.parts, queue.take()));
      };
      this.waitFor(result.then(sayIfDropped, (thrown: unknown) => grid.problems.report(thrown)));
    });
  }

  clear({ rows, columns }: CellBlock): void {
    const { grid, words } = this.parts;
    const stored = rows.filter((row) => row < grid.rows.count);
    if (!stored.length) return;
    this.write({
      rows: stored,
      columns,
      valueAt: (_down, _across, values, item) => valuesOf(values).parse('', item),
      summary: (count) => words.say('gridCleared', { count }),
    });
  }

  /** Holds input back until the work ends. */
  private waitFor(work: Promise<unknown>): void {
    const { grid, queue, state } = this.parts;
    const pending = (state.pendingWrite = work.finally(() => {
      if (state.pendingWrite === pending) state.pendingWrite = undefined;
      grid.requestUpdate();
      queue.resume();
    }));
    grid.requestUpdate();
  }

  private *writeTask(write: BulkWrite): Task<void> {
    const { changes, words } = this.parts;
    const skipped = new Map<string, number>();
    const skip: Skip = (reason, count = 1) =>
      void skipped.set(reason, (skipped.get(reason) ?? 0) + count);
    const results = (yield* all(write.rows.map(this.rowTask(write, skip)))).flat();
    const edits = results.filter((edit) => edit.columns?.length);
    const made = new Set(changes.write(edits).map((edit) => edit.columns));
    let count = 0;
    for (const edit of results) {
      if (!edit.columns?.length || made.has(edit.columns)) count += edit.count;
      else skip(words.say('gridChangedMeanwhile'), edit.count);
    }
    this.report(write.summary(count), skipped);
  }

  /** Makes the task that checks the values of one row, and gives its edit unless it is refused. */
  private rowTask(
    write: BulkWrite,
    skip: Skip,
  ): (row: number, down: number) => Task<CountedEdit[]> {
    const { parts } = this;
    const { grid, cells, rules, words } = parts;
    const [readOnly, outside] = [words.say('gridReadOnly'), words.say('gridOutside')];
    const shown = write.columns.map((column) => cells.columns.at(column));
    return function* (row, down) {
      const before = cells.itemAt(row);
      const isPast = row >= grid.rows.count;
      let after: Item = isPast && cells.hasNewRow ? yield* createItem(parts) : before;
      if (after === undefined) {
        skip(isPast ? outside : words.say('gridNotLoaded'), shown.length);
        return [];
      }
      let count = 0;
      const columns = [];
      for (const [across, values] of shown.entries()) {
        if (!values || rules.isReadOnly(values, before, after)) {
          skip(values ? readOnly : outside);
          continue;
        }
        const parsed = write.valueAt(down, across, values, after);
        if (!parsed) continue;
        const offered =
          parsed.error === undefined
            ? yield* rules.enter(after, values, parsed.value)
            : { item: after, error: parsed.error };
        if (offered.error ?? offered.vetoed) skip(offered.error ?? words.say('gridVetoed'));
        else count++;
        if (offered.item !== after) columns.push(values);
        after = offered.item;
      }
      const check = before === undefined ? rules.checkWhole(after) : rules.newFault(before, after);
      const fault = columns.length ? yield* check : undefined;
      if (fault) skip(fault.message, count);
      return fault ? [] : [{ before, after, columns, count }];
    };
  }

  /** The bar shows only when cells were skipped, with the three most common reasons. */
  private report(summary: string, skipped: ReadonlyMap<string, number>): void {
    const { grid, bar, words } = this.parts;
    if (!skipped.size) return grid.live.announce(summary);
    const reasons = [...skipped].sort((a, b) => b[1] - a[1]);
    const total = reasons.reduce((sum, [, count]) => sum + count, 0);
    const details = reasons
      .slice(0, 3)
      .map(([reason, count]) =>
        words.say('gridSkipReason', { reason: reason.replace(/\.$/, ''), count }),
      );
    bar.show([summary, words.say('gridSkipped', { count: total }), ...details].join(' '));
  }
}
