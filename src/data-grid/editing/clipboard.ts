import { loadedBetween, rowAt } from '../../rows/rows.js';
import { escapeFormula, fromClipboardText, toClipboardText } from '../csv/delimited.js';
import { isNumeric } from '../../values/numbers.js';
import { clearCells, MAX_CELLS, rowsOf, writeCells } from './bulk.js';
import type { Editing } from './editing.js';
import { span } from './range.js';

/** `undefined` when they are too many to list, as a server's rows may be. */
function selectedRows<T>({ grid, host }: Editing<T>): number[] | undefined {
  const { rows, cursor } = grid;
  const { isAll, size } = host.selection.model;
  if (host.selectionMode === 'single') return [cursor.row];
  if (isAll && size > MAX_CELLS) return undefined;
  const candidates = isAll ? span(0, rows.count - 1) : loadedBetween(rows, 0, rows.count - 1);
  return candidates.filter((row) => grid.isSelected(row));
}

/** The range; else the selected rows, when the cursor is on one of several; else the cursor's cell. */
export function chosenCells<T>(
  editing: Editing<T>,
): { rows: number[]; columns: number[] } | undefined {
  const { grid, range } = editing;
  const { cursor, rows, columns } = grid;
  if (!range.area && cursor.row >= 0 && cursor.row < rows.count && grid.isSelected(cursor.row)) {
    const selected = selectedRows(editing);
    if (!selected || selected.length > 1 || !grid.selectsRanges || cursor.column < 0) {
      if (selected && selected.length * columns.length <= MAX_CELLS)
        return { rows: selected, columns: span(0, columns.length - 1) };
      editing.status.say('gridTooManyCells', { limit: MAX_CELLS });
      return undefined;
    }
  }
  const area = range.target;
  const inArea = area && rowsOf(editing, area);
  return inArea && { rows: inArea, columns: span(area.left, area.right) };
}

export function copy<T>(editing: Editing<T>, data: DataTransfer, cut: boolean): void {
  const { grid, status } = editing;
  const chosen = chosenCells(editing);
  const rows = chosen?.rows.filter((row) => row < grid.rows.count);
  if (!chosen || !rows?.length) return;
  const items = rows.map((row) => editing.itemAt(row));
  // A block with gaps would be pasted as if it were whole.
  if (items.includes(undefined)) return status.say('gridCopyNotLoaded');
  const cells = (items as T[]).map((item) =>
    chosen.columns.map((column) => {
      const values = grid.columns[column];
      const text = values.copyText(item);
      const isNumber =
        values.type === 'number' && isNumeric(values.read(item)) && !values.column.parse;
      return isNumber || (/^-[\d.,]+$/.test(text) && typeof values.read(item) === 'number')
        ? text
        : escapeFormula(text);
    }),
  );
  data.setData('text/plain', toClipboardText(cells));
  if (cut && editing.host.editable) clearCells(editing, rows, chosen.columns);
  else status.announce('gridCopied', { count: rows.length * chosen.columns.length });
}

export function paste<T>(editing: Editing<T>, text: string): void {
  const { grid, range } = editing;
  const area = range.target;
  const inArea = area && rowsOf(editing, area);
  const block = fromClipboardText(text);
  if (!inArea || !block.length) return;
  const blockWidth = block.reduce((most, row) => Math.max(most, row.length), 0);
  if (block.length * blockWidth > MAX_CELLS)
    return editing.status.say('gridTooManyCells', { limit: MAX_CELLS });
  // As in spreadsheets, a block repeats over a range that holds it a whole number of times.
  const fit = (room: number, size: number): number => (room && room % size === 0 ? room : size);
  const height = fit(inArea.length, block.length);
  const columns = span(area.left, area.left + fit(area.right - area.left + 1, blockWidth) - 1);
  const rows: number[] = [];
  for (let row = area.top; rows.length < height; row++) {
    if (rowAt(grid.rows, row)?.kind !== 'group') rows.push(row);
  }
  const last = {
    row: rows[height - 1],
    column: Math.min(area.left + columns.length, grid.columns.length) - 1,
  };
  if (last.row < grid.rows.count) range.select({ row: area.top, column: area.left }, last);
  writeCells(editing, {
    rows,
    columns,
    done: 'gridPasted',
    source(down, across, values, item) {
      const cell = block[down % block.length].at(across % blockWidth);
      return cell === undefined ? undefined : editing.parse(values, cell, item);
    },
  });
}
