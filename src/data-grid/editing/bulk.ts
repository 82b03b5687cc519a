// Writes many cells as one action: what paste, cut, fill and Delete have in common.
import { rowAt } from '../../rows/rows.js';
import type { ColumnValues, Parsed } from '../values/column-values.js';
import type { Editing } from './editing.js';
import { sizeOf, span, type Area } from './range.js';
import type { Edit } from './store.js';
import { all, isPromise, run, type Task } from './task.js';

/** The most cells that one action reads or writes. */
export const MAX_CELLS = 2_000_000;

/** The value for the cell that is `down` rows and `across` columns into the area. */
export type CellSource<T> = (
  down: number,
  across: number,
  values: ColumnValues<T>,
  item: T,
) => Parsed | undefined;

export interface BulkWrite<T> {
  /** Row indexes. Those past the last row are added, if the grid allows it. */
  rows: readonly number[];
  columns: readonly number[];
  source: CellSource<T>;
  done: 'gridPasted' | 'gridFilled' | 'gridCleared';
}

/** The area's rows without group headers; `undefined`, with a message, when it is too large. */
export function rowsOf<T>({ grid, status }: Editing<T>, area: Area): number[] | undefined {
  if (sizeOf(area) <= MAX_CELLS) {
    return span(area.top, area.bottom).filter((row) => rowAt(grid.rows, row)?.kind !== 'group');
  }
  status.say('gridTooManyCells', { limit: MAX_CELLS });
  return undefined;
}

function* writeTask<T>(
  editing: Editing<T>,
  { rows, columns, source, done }: BulkWrite<T>,
): Task<void> {
  const { grid, rules, status } = editing;
  const { words } = grid;
  const skipped = new Map<string, number>();
  const skip = (reason: string, count = 1): void =>
    void skipped.set(reason, (skipped.get(reason) ?? 0) + count);
  const [readOnly, outside] = [words.say('gridReadOnly'), words.say('gridOutside')];
  const shown = columns.map((column) => grid.columns.at(column));

  function* rowTask(row: number, down: number): Task<(Edit<T> & { cells: number })[]> {
    const before = editing.itemAt(row);
    const isPast = row >= grid.rows.count;
    const start = isPast && editing.hasNewRow ? yield* editing.createItem() : before;
    if (start === undefined) {
      skip(isPast ? outside : words.say('gridNotLoaded'), shown.length);
      return [];
    }
    let after: T = start;
    let cells = 0;
    const written = [];
    for (const [across, values] of shown.entries()) {
      if (!values || rules.isReadOnly(values, before, after)) {
        skip(values ? readOnly : outside);
        continue;
      }
      const parsed = source(down, across, values, after);
      if (!parsed) continue;
      const entry =
        parsed.error === undefined
          ? yield* rules.enter(after, values, parsed.value)
          : { item: after, error: parsed.error };
      if (entry.error ?? entry.vetoed) skip(entry.error ?? words.say('gridVetoed'));
      else cells++;
      if (entry.item !== after) written.push(values);
      after = entry.item;
    }
    const fault = !written.length
      ? undefined
      : before === undefined
        ? yield* rules.checkWhole(after)
        : yield* rules.newFault(before, after);
    if (fault) skip(fault.message, cells);
    return fault ? [] : [{ before, after, columns: written, cells }];
  }

  const results = (yield* all(rows.map(rowTask))).flat();
  const edits = results.filter((edit) => edit.columns?.length);
  const made = new Set(editing.writer.write(edits).map((edit) => edit.columns));
  let count = 0;
  for (const edit of results) {
    if (!edit.columns?.length || made.has(edit.columns)) count += edit.cells;
    else skip(words.say('gridChangedMeanwhile'), edit.cells);
  }
  const reasons = [...skipped].sort((a, b) => b[1] - a[1]);
  if (!reasons.length) return status.announce(done, { count });
  status.show(
    [
      words.say(done, { count }),
      words.say('gridSkipped', { count: reasons.reduce((sum, [, cells]) => sum + cells, 0) }),
      ...reasons
        .slice(0, 3)
        .map(([reason, cells]) =>
          words.say('gridSkipReason', { reason: reason.replace(/\.$/, ''), count: cells }),
        ),
    ].join(' '),
  );
}

/** Writes what is valid and may be written, as one undo step, and says what it skipped and why. */
export function writeCells<T>(editing: Editing<T>, write: BulkWrite<T>): void {
  const { status, host, writer, queue, grid } = editing;
  const { era } = writer;
  const item = editing.itemAt(grid.cursor.row);
  if (item !== undefined) editing.activeRow.hold(item);
  status.clear();
  editing.attempt(() => {
    const isWanted = (): boolean => era === writer.era;
    const result = run(writeTask(editing, write), isWanted, () => queue.beforeResume());
    if (!isPromise(result)) return;
    const sayIfDropped = (): void => {
      if (!isWanted()) status.show(status.droppedMessage(queue.take()));
    };
    status.wait(result.then(sayIfDropped, (thrown: unknown) => host.problems.report(thrown)));
  });
}

export function clearCells<T>(
  editing: Editing<T>,
  rows: readonly number[],
  columns: readonly number[],
): void {
  const stored = rows.filter((row) => row < editing.grid.rows.count);
  const source: CellSource<T> = (_down, _across, values, item) => editing.parse(values, '', item);
  if (stored.length) writeCells(editing, { rows: stored, columns, source, done: 'gridCleared' });
}
