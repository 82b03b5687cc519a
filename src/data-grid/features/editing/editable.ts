// Which cells can be edited.
import type { ReactiveElement } from 'lit';
import { rowAt, type PlaceholderRow } from '../../../rows/rows.js';
import type { Item } from '../../core/base.js';
import type { CellIndex } from '../cells/area.js';
import type { Task } from '../mutations/task.js';
import type { EditingBase } from './state.js';

/** The stand-in for a server's row that has not arrived, if that is what the index holds. */
export function placeholderAt({ grid }: EditingBase, index: number): PlaceholderRow | undefined {
  const row = rowAt(grid.rows, index);
  return row?.kind === 'placeholder' ? row : undefined;
}

/** A cell whose row is on its way counts, unless its whole column is read-only. */
export function canEdit(base: EditingBase, { row, column }: CellIndex): boolean {
  const { grid, cells, rules, state } = base;
  const values = column < 0 ? undefined : cells.columns.at(column);
  const stored = cells.itemAt(row);
  const { draft } = state;
  if (values && placeholderAt(base, row)) return grid.props.editable && !rules.isReadOnly(values);
  if (!values || (stored === undefined && !cells.isNewRow(row))) return false;
  return !rules.isReadOnly(values, stored, draft?.row === row ? draft.item : stored);
}

/** The next cell of the same row that can be edited, in steps of 1 or -1. */
export function nextInRow(base: EditingBase, from: CellIndex, step: number): CellIndex | undefined {
  const { row } = from;
  const column = nextColumn(base, from.column, step, (at) => canEdit(base, { row, column: at }));
  return column < 0 ? undefined : { row, column };
}

/** The next column after `from` that passes a test, in steps of 1 or -1; or -1. */
export function nextColumn(
  { cells }: EditingBase,
  from: number,
  step: number,
  test: (column: number) => boolean,
): number {
  const isNext = (_: unknown, column: number): boolean =>
    (column - from) * step > 0 && test(column);
  return cells.columns[step > 0 ? 'findIndex' : 'findLastIndex'](isNext);
}

/** A new row's item; `undefined` when the application declines. */
export function* createItem({ grid: { props } }: EditingBase): Task<Item> {
  return (props.createItem ? yield props.createItem() : {}) ?? undefined;
}

function nextUpdate(dom: ReactiveElement): Promise<void> {
  return new Promise((resolve) => {
    const controller = {
      hostUpdated(): void {
        dom.removeController(controller);
        resolve();
      },
    };
    dom.addController(controller);
  });
}

/** Waits for a server's row, so that what is typed meanwhile lands whole. False if it fails. */
export function* awaitRow(base: EditingBase, index: number): Task<boolean> {
  const { grid, bar, words } = base;
  for (let row; (row = placeholderAt(base, index)); grid.sync()) {
    const loading =
      !row.error && grid.rows.loadBetween?.(index, index, new AbortController().signal);
    // The failure itself has been reported with its page.
    const isLoaded = loading && (yield loading.catch(() => undefined));
    if (!loading || isLoaded === undefined) {
      bar.show(words.say('gridNotLoaded'));
      return false;
    }
    // The load was given up, as for another order, whose rows an update will bring.
    if (!isLoaded) yield nextUpdate(grid.dom);
  }
  return true;
}
