import { rowAt } from '../../rows/rows.js';
import type { Gesture } from '../../element/drag/gesture.js';
import { dragOverCells } from './cell-drag.js';
import type { Editing } from './editing.js';
import { fill, fillTarget } from './fill.js';
import type { Cell } from './host.js';
import type { Area } from './range.js';
import { columnId } from './rules.js';

/** How far into its cell the fill handle can be grabbed, in pixels. */
const HANDLE = 10;

const inPath = (event: Event, selector: string): boolean =>
  event.composedPath().some((node) => (node as Partial<Element>).matches?.(selector));

/** What mouse and touch do to cells: open and leave editors, select ranges, drag the fill handle. */
export class Pointer<T> {
  /** The cells that the fill handle covers while it is dragged. */
  filling?: Area;
  /** Whether a finger was used last. */
  touched = false;
  private gesture?: Gesture;
  /** Whether the rest of the grid must not see the current press. */
  private withheld = false;
  /** Whether the press began on the cell that had focus. */
  private onFocused = false;

  constructor(private readonly editing: Editing<T>) {
    const { host } = editing;
    host.addEventListener('pointerdown', (event) => this.down(event), true);
    host.addEventListener('mousedown', (event) => this.keepFocus(event), true);
    host.addEventListener('click', (event) => this.click(event), true);
    host.addEventListener('dblclick', (event) => this.doubleClick(event), true);
  }

  stop(): void {
    this.gesture?.stop();
  }

  private cellOf(event: Event): Cell | undefined {
    const cell = this.editing.grid.cellOf(event.composedPath()[0] as Node);
    return cell && cell.row >= 0 && cell.column >= 0 ? cell : undefined;
  }

  private inEditor(event: Event): boolean {
    const { session, grid } = this.editing;
    const { draft } = session;
    const cell = draft && grid.cellElement({ row: draft.row, column: draft.column });
    return !!cell && event.composedPath().includes(cell);
  }

  private down(event: PointerEvent): void {
    const { editing } = this;
    const { session, grid } = editing;
    editing.noteCursor();
    this.touched = event.pointerType === 'touch';
    this.withheld = false;
    const cell = this.cellOf(event);
    this.onFocused = !!cell && !!grid.cellElement(cell)?.matches(':focus');
    if (session.draft?.isGone) {
      if (cell) session.cancel();
    } else if (session.pending ?? !editing.queue.isEmpty) {
      this.withheld = event.composedPath().includes(grid.scroller);
      if (cell && !event.button && !this.touched) this.queuePress(cell, event);
    } else if (session.draft) {
      if (!event.composedPath().includes(grid.scroller) || this.inEditor(event)) return;
      // A finger or the scroll bar may only be scrolling, which an edit survives.
      this.withheld =
        this.touched || event.composedPath()[0] === grid.scroller || !this.leave(cell);
    } else if (
      cell &&
      !event.button &&
      !this.touched &&
      !inPath(event, 'button,a[href],input,select,textarea,[part~=drag-handle]')
    ) {
      this.withheld = this.isOnHandle(event, cell);
      if (this.withheld) this.dragHandle(event);
      else if (grid.selectsRanges && cell.row < grid.rows.count) this.dragRange(event, cell);
    }
    if (this.withheld) event.stopPropagation();
  }

  /** A press while input waits takes its turn after that input, on the record that was pressed. */
  private queuePress({ row, column }: Cell, event: PointerEvent): void {
    const { editing } = this;
    const { grid, session, host } = editing;
    const key = rowAt(grid.rows, row)?.key;
    const id = columnId(grid.columns[column]);
    const onCheckBox = inPath(event, '.edit-check');
    const find = (): Cell => ({
      row: key === undefined ? grid.rows.count : grid.rows.indexOf(key),
      column: editing.columnIndex(id),
    });
    const leave = (): boolean => {
      if (session.draft) this.leave(find());
      return true;
    };
    const arrive = (): boolean => {
      const cell = find();
      if (cell.row < 0 || cell.column < 0) return false;
      if (session.draft) return true;
      editing.noteCursor();
      grid.focusCell(cell);
      editing.cursorMoved(event.shiftKey);
      if (editing.itemAt(cell.row) !== undefined && host.selectionMode !== 'checkbox') {
        host.selection.pick(cell.row, event);
      }
      if (onCheckBox) void session.toggle(cell);
      return true;
    };
    editing.queue.add({ text: '', replay: leave });
    editing.queue.add({ text: ' ', replay: arrive });
  }

  /** Ends the open edit for a press elsewhere. Returns whether the press can go on as usual. */
  private leave(cell?: Cell): boolean {
    const { editing } = this;
    const { session } = editing;
    if (session.draft?.wholeRow && cell?.row === session.draft.row) {
      void (editing.isCheckBox(cell.column)
        ? session.toggle(cell)
        : session.open(cell, { pick: true }));
      return false;
    }
    const item = cell && editing.itemAt(cell.row);
    const wasNewRow = !!cell && editing.isNewRow(cell.row);
    let waited = false;
    const done = session.commit((edited) => {
      const row = item === undefined ? -1 : editing.grid.rows.indexOf(editing.store.keyOf(item));
      const target = wasNewRow ? editing.grid.rows.count : row;
      if (waited && cell && target < 0) editing.queue.refuse();
      if (waited || !cell) editing.focus(cell && target >= 0 ? { ...cell, row: target } : edited);
    });
    waited = true;
    if (done === false) editing.showEditor();
    return done === true;
  }

  private keepFocus(event: MouseEvent): void {
    const onControl = inPath(event, '.edit-open .icon-button, .edit-bar');
    if (this.withheld || onControl) event.preventDefault();
  }

  private click(event: MouseEvent): void {
    const { editing } = this;
    const { session, grid } = editing;
    const cell = this.cellOf(event);
    // A click without a press comes from a screen reader or a script.
    if (this.withheld && event.detail) {
      const goesOn = this.touched && !!session.draft && this.leave(cell);
      if (!goesOn) return event.stopPropagation();
      if (cell) editing.focus(cell);
    }
    if (!cell || session.draft || event.shiftKey || event.ctrlKey || event.metaKey) return;
    if (editing.isNewRow(cell.row))
      void (editing.canEdit(cell) && !editing.isCheckBox(cell.column)
        ? session.open(cell)
        : editing.addRow());
    else if (inPath(event, '.edit-check')) void session.toggle(cell);
    else if (
      this.touched &&
      this.onFocused &&
      !editing.isCheckBox(cell.column) &&
      !grid.columns[cell.column].column.render
    ) {
      void session.open(cell, { pick: true });
    }
  }

  private doubleClick(event: MouseEvent): void {
    const { editing } = this;
    const cell = this.cellOf(event);
    if (editing.isEditing || editing.queue.isHolding || inPath(event, '.edit-commands'))
      return event.stopPropagation();
    if (!cell || !editing.canEdit(cell) || inPath(event, 'button,a[href]')) return;
    event.preventDefault();
    event.stopPropagation();
    if (!editing.isCheckBox(cell.column)) void editing.session.open(cell, { pick: true });
  }

  private isOnHandle({ clientX, clientY }: PointerEvent, cell: Cell): boolean {
    const element = this.editing.grid.cellElement(cell);
    if (!element?.matches('.edit-corner') || !this.editing.host.matches(':focus-within'))
      return false;
    const box = element.getBoundingClientRect();
    const fromEnd =
      getComputedStyle(element).direction === 'rtl' ? clientX - box.left : box.right - clientX;
    return fromEnd <= HANDLE && box.bottom - clientY <= HANDLE;
  }

  private dragRange(down: PointerEvent, pressed: Cell): void {
    const { editing } = this;
    let anchor: Cell | undefined;
    let end = pressed;
    this.gesture = dragOverCells(
      editing,
      down,
      (cell) => {
        // The press put the cursor on its cell, and both follow their record if rows move.
        anchor = editing.range.anchor ?? editing.grid.cursor;
        editing.range.select(anchor, (end = cell));
      },
      (released) => {
        editing.focus(released && anchor ? end : editing.grid.cursor);
        if (released && anchor) editing.select(anchor, end);
      },
    );
  }

  private dragHandle(down: PointerEvent): void {
    const { editing } = this;
    let reached: Cell | undefined;
    this.gesture = dragOverCells(
      editing,
      down,
      (cell) => {
        const from = editing.range.target;
        this.filling = from && fillTarget(from, (reached = cell));
      },
      (released) => {
        // Read now, since rows may have moved during the drag.
        const from = editing.range.target;
        const to = from && reached && fillTarget(from, reached);
        this.filling = undefined;
        if (!released || !from || !to) return;
        editing.range.select(
          { row: Math.min(from.top, to.top), column: Math.min(from.left, to.left) },
          { row: Math.max(from.bottom, to.bottom), column: Math.max(from.right, to.right) },
        );
        editing.attempt(() => fill(editing, from, to));
      },
    );
  }
}
