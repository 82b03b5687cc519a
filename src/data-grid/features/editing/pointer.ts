import { rowAt } from '../../../rows/rows.js';
import { cursorMoved } from '../../core/points.js';
import type { CellIndex } from '../cells/area.js';
import { columnId } from '../cells/cells.js';
import { press } from '../cells/points.js';
import { inPath } from '../cells/presses.js';
import { canEdit } from './editable.js';
import type { EditingParts } from './parts.js';
import { isCheckBox } from './toggle.js';

const CHECK_BOX = '.cell-check';

/** What mouse and touch do to editors: open them, leave them, and wait for them. */
export class EditorPointer {
  /** Whether the press began on the cell that had focus. */
  private onFocused = false;

  constructor(private readonly parts: EditingParts) {
    const { grid } = parts;
    grid.provide(press, (event, cell) => this.down(event, cell), 'highest');
    grid.dom.addEventListener('mousedown', (event) => this.keepFocus(event), true);
    grid.dom.addEventListener('click', (event) => this.click(event), true);
    grid.dom.addEventListener('dblclick', (event) => this.doubleClick(event), true);
  }

  private down(event: PointerEvent, cell?: CellIndex): 'withhold' | 'pass' | undefined {
    const { cells, queue, session, state } = this.parts;
    const { scroller, presses } = cells;
    const { draft } = state;
    const path = event.composedPath();
    this.onFocused = !!cell && !!cells.elementOf(cell)?.matches(':focus');
    if (draft?.isGone) {
      if (cell) session.cancel();
      return 'pass';
    }
    if (state.pending ?? !queue.isEmpty) {
      if (cell && !event.button && !presses.isTouch) this.queuePress(cell, event);
      return path.includes(scroller) ? 'withhold' : 'pass';
    }
    if (!draft) return undefined;
    if (!path.includes(scroller) || path.includes(cells.elementOf(draft.cell)!)) return 'pass';
    // A finger or the scroll bar may only be scrolling, which an edit survives.
    return presses.isTouch || path[0] === scroller || !this.leave(cell) ? 'withhold' : 'pass';
  }

  /** A press while input waits takes its turn after that input, on the record that was pressed. */
  private queuePress({ row, column }: CellIndex, event: PointerEvent): void {
    const { grid, cells, queue, session, state } = this.parts;
    const key = rowAt(grid.rows, row)?.key;
    const id = columnId(cells.columns[column]);
    const onCheckBox = inPath(event, CHECK_BOX);
    const find = (): CellIndex => ({
      row: key === undefined ? grid.rows.count : grid.rows.indexOf(key),
      column: cells.columnIndex(id),
    });
    const leave = (): boolean => {
      if (state.draft) this.leave(find());
      return true;
    };
    const arrive = (): boolean => {
      const cell = find();
      if (cell.row < 0 || cell.column < 0) return false;
      if (state.draft) return true;
      const from = grid.cursor.cell;
      cells.moveTo(cell);
      for (const listener of grid.read(cursorMoved)) listener(from, event.shiftKey);
      if (cells.itemAt(cell.row) !== undefined && grid.props.selectionMode !== 'checkbox')
        grid.selection.pick(cell.row, event);
      if (onCheckBox) void session.toggle(cell);
      return true;
    };
    queue.add({ text: '', replay: leave });
    queue.add({ text: ' ', replay: arrive });
  }

  /** Ends the open edit for a press elsewhere. Returns whether the press can go on as usual. */
  private leave(cell?: CellIndex): boolean {
    const { grid, cells, store, queue, session, state } = this.parts;
    if (state.draft?.wholeRow && cell?.row === state.draft.row) {
      if (this.isCheckBox(cell)) void session.toggle(cell);
      else void session.open(cell, { pick: true });
      return false;
    }
    const item = cell && cells.itemAt(cell.row);
    const wasNewRow = !!cell && cells.isNewRow(cell.row);
    let waited = false;
    const done = session.commit((edited) => {
      const row = item === undefined ? -1 : grid.rows.indexOf(store.keyOf(item));
      const target = wasNewRow ? grid.rows.count : row;
      if (waited && cell && target < 0) queue.refuseForRow();
      if (waited || !cell) cells.focus(cell && target >= 0 ? { ...cell, row: target } : edited);
    });
    waited = true;
    if (done === false) state.revealEditor();
    return done === true;
  }

  private keepFocus(event: MouseEvent): void {
    const onControl = inPath(event, '.edit-open .icon-button, .edit-bar');
    if (this.parts.cells.presses.isWithheld || onControl) event.preventDefault();
  }

  private click(event: MouseEvent): void {
    const { cells, session, state } = this.parts;
    const { isTouch, isWithheld } = cells.presses;
    const cell = cells.cellOf(event.composedPath()[0]);
    // A click without a press comes from a screen reader or a script.
    if (isWithheld && event.detail) {
      const goesOn = isTouch && !!state.draft && this.leave(cell);
      if (!goesOn) return event.stopPropagation();
      if (cell) cells.focus(cell);
    }
    if (!cell || state.draft || cells.isNewRow(cell.row) || hasModifier(event)) return;
    const isSecondTap = isTouch && this.onFocused;
    if (inPath(event, CHECK_BOX)) void session.toggle(cell);
    else if (isSecondTap && !this.isCheckBox(cell) && !cells.columns[cell.column].column.render)
      void session.open(cell, { pick: true });
  }

  private doubleClick(event: MouseEvent): void {
    const { cells, queue, session, state } = this.parts;
    if (state.draft ?? queue.isHolding) return event.stopPropagation();
    const cell = cells.cellOf(event.composedPath()[0]);
    if (!cell || !canEdit(this.parts, cell) || inPath(event, 'button,a[href]')) return;
    event.preventDefault();
    event.stopPropagation();
    if (!this.isCheckBox(cell)) void session.open(cell, { pick: true });
  }

  private isCheckBox({ column }: CellIndex): boolean {
    const { columns } = this.parts.cells;
    return column >= 0 && isCheckBox(columns[column]);
  }
}

export function hasModifier({ shiftKey, ctrlKey, metaKey }: MouseEvent): boolean {
  return shiftKey || ctrlKey || metaKey;
}
