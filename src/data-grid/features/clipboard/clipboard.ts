import type { ReactiveController } from 'lit';
import { hasItem, loadedBetween, rowAt } from '../../../rows/rows.js';
import { isNumeric } from '../../../values/number-display.js';
import type { Item } from '../../core/base.js';
import type { GridContext } from '../../core/context.js';
import { isEditing } from '../../core/points.js';
import { escapeFormula, fromClipboardText, toClipboardText } from '../../delimited.js';
import { valuesOf } from '../../values/column-values.js';
import { span } from '../cells/area.js';
import { attempt } from '../cells/attempt.js';
import { MAX_CELLS, type Cells } from '../cells/cells.js';
import { cellWriter, type CellBlock, type CellWriter, type Values } from '../cells/points.js';
import type { MessageBar } from '../message-bar/message-bar.js';
import type { CellRange } from '../range/range.js';
import { clipboardWords } from './words.js';

/** A negative number is no formula, and must stay a number. */
function textToCopy(values: Values, item: Item): string {
  const text = valuesOf(values).copyText(item);
  const value = values.read(item);
  const isNumber =
    (values.type === 'number' && isNumeric(value) && !values.column.parse) ||
    (typeof value === 'number' && /^-[\d.,]+$/.test(text));
  return isNumber ? text : escapeFormula(text);
}

/** Takes the page's copy, cut and paste events while a cell has focus. */
export class GridClipboard implements ReactiveController {
  private listening?: AbortController;
  private readonly words;

  constructor(
    private readonly grid: GridContext,
    private readonly cells: Cells,
    private readonly bar: MessageBar,
    private readonly range: CellRange,
  ) {
    this.words = grid.wordsWith(clipboardWords);
  }

  hostConnected(): void {
    const { signal } = (this.listening = new AbortController());
    // Engines send these to the text selection, which may be anywhere on the page.
    for (const type of ['copy', 'cut', 'paste'] as const) {
      this.grid.dom.ownerDocument.addEventListener(type, this.onClipboard, { signal });
    }
  }

  hostDisconnected(): void {
    this.listening?.abort();
  }

  private get writer(): CellWriter | undefined {
    return this.grid.read(cellWriter).at(0);
  }

  private readonly onClipboard = (event: ClipboardEvent): void => {
    const { grid, cells, writer } = this;
    const data = event.clipboardData;
    if (!data || !cells.hasFocus || event.defaultPrevented) return;
    const active = grid.dom.shadowRoot?.activeElement;
    const isOnCell = !!active?.matches('[role=gridcell],[role=rowheader]') && cells.cursor.row >= 0;
    const text = event.type === 'paste' ? data.getData('text/plain') : '';
    if (!isOnCell && !writer?.holdsEditorInput && !writer?.startsNewRows(text)) return;
    if (event.type === 'paste') {
      event.preventDefault();
      writer?.paste(text, () => attempt(grid, () => this.paste(writer, text)));
    } else if (writer?.hasQueuedInput) {
      // The clipboard cannot be written later.
      event.preventDefault();
      this.bar.show(this.words.say('gridCopyTooEarly'));
    } else if (!isEditing(grid)) {
      event.preventDefault();
      attempt(grid, () => this.copy(data, event.type === 'cut'));
    }
  };

  private copy(data: DataTransfer, cut: boolean): void {
    const { grid, cells, writer } = this;
    const chosen = this.chosenCells();
    const rows = chosen?.rows.filter((row) => row < grid.rows.count);
    // A block with gaps would be pasted as if it were whole.
    const items = rows?.length && cells.itemsAt(rows);
    if (!chosen || !items) return;
    const { columns } = chosen;
    const shown = columns.map((column) => cells.columns[column]);
    const texts = items.map((item) => shown.map((values) => textToCopy(values, item)));
    data.setData('text/plain', toClipboardText(texts));
    if (cut && writer && grid.props.editable) writer.clear({ rows, columns });
    else grid.live.announce(this.words.say('gridCopied', { count: rows.length * columns.length }));
  }

  private paste(writer: CellWriter, text: string): void {
    const { grid, cells, range } = this;
    const area = range.target;
    const inArea = area && cells.rowsIn(area);
    const block = fromClipboardText(text);
    if (!inArea || !block.length) return;
    const blockWidth = block.reduce((most, row) => Math.max(most, row.length), 0);
    if (!cells.allows(block.length * blockWidth)) return;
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
      column: Math.min(area.left + columns.length, cells.columns.length) - 1,
    };
    if (last.row < grid.rows.count) range.select({ row: area.top, column: area.left }, last);
    writer.write({
      rows,
      columns,
      summary: (count) => this.words.say('gridPasted', { count }),
      valueAt(down, across, values, item) {
        const cell = block[down % block.length].at(across % blockWidth);
        return cell === undefined ? undefined : valuesOf(values).parse(cell, item);
      },
    });
  }

  /** The range; else the selected rows, when the cursor is on one of several; else the cursor's cell. */
  private chosenCells(): CellBlock | undefined {
    const { cells, range } = this;
    const { cursor, columns } = cells;
    if (!range.area && this.isSelected(cursor.row)) {
      const rows = this.selectedRows();
      if (!rows || rows.length > 1 || !cells.selectsRanges || cursor.column < 0) {
        const isAllowed = cells.allows(rows ? rows.length * columns.length : Infinity);
        return rows && isAllowed ? { rows, columns: span(0, columns.length - 1) } : undefined;
      }
    }
    const area = range.target;
    const rows = area && cells.rowsIn(area);
    return rows && { rows, columns: span(area.left, area.right) };
  }

  /** `undefined` when they are too many to list, as a server's rows may be. */
  private selectedRows(): number[] | undefined {
    const { rows, selection, props } = this.grid;
    const { isAll, size } = selection.model;
    if (props.selectionMode === 'single') return [this.cells.cursor.row];
    if (isAll && size > MAX_CELLS) return undefined;
    const candidates = isAll ? span(0, rows.count - 1) : loadedBetween(rows, 0, rows.count - 1);
    return candidates.filter((row) => this.isSelected(row));
  }

  /** Whether the row at this index is selected, be it loaded or not. */
  private isSelected(index: number): boolean {
    const { rows, selection } = this.grid;
    const row = rowAt(rows, index);
    return row?.kind === 'placeholder' ? selection.model.isAll : hasItem(row) && selection.has(row);
  }
}
