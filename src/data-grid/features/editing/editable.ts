// Which cells can be edited.
import type { Item } from '../../core/base.js';
import type { CellIndex } from '../cells/area.js';
import type { Task } from '../mutations/task.js';
import type { EditingBase } from './state.js';

export function canEdit({ cells, rules, state }: EditingBase, { row, column }: CellIndex): boolean {
  const values = column < 0 ? undefined : cells.columns.at(column);
  const stored = cells.itemAt(row);
  const { draft } = state;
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
