import type { ReactiveController, TemplateResult } from 'lit';
import type { Key } from '../../collection-view/keys.js';
import { hasItem, rowAt } from '../../rows/rows.js';
import { UndoHistory } from '../../command/history.js';
import { PressGuard } from '../../element/press-guard.js';
import type { ColumnValues, Parsed } from '../values/column-values.js';
import { ActiveRow } from './active-row.js';
import { Appearance } from './appearance.js';
import { Composition } from './composition.js';
import { DataWatch } from './data-watch.js';
import { FocusWatch } from './focus-watch.js';
import type { Cell, CellState, EditingGrid, EditingHost, RowState } from './host.js';
import { InputQueue } from './input-queue.js';
import { keydown } from './keys.js';
import { Pointer } from './pointer.js';
import { areaBetween, Range, sizeOf } from './range.js';
import { RowCommands } from './row-commands.js';
import { columnId, isNamed, Rules } from './rules.js';
import { Session } from './session.js';
import { Status } from './status.js';
import { Store, type Edit } from './store.js';
import type { Task } from './task.js';
import { Writer } from './writer.js';

/** Everything in the grid that writes. The element talks to this alone; its parts talk through it. */
export class Editing<T> implements ReactiveController {
  readonly history = new UndoHistory();
  readonly store: Store<T>;
  readonly rules: Rules<T>;
  readonly range: Range<T>;
  readonly pointer: Pointer<T>;
  readonly writer: Writer<T> = new Writer(this);
  readonly session: Session<T> = new Session(this);
  readonly status: Status<T> = new Status(this);
  readonly commands: RowCommands<T> = new RowCommands(this);
  readonly composition: Composition<T> = new Composition(this);
  readonly appearance: Appearance<T> = new Appearance(this);
  readonly activeRow: ActiveRow<T> = new ActiveRow(this);
  readonly queue: InputQueue<T>;
  readonly press: PressGuard;
  readonly dataWatch: DataWatch<T>;
  /** The draft that `editCell` or `addRow` opened last. */
  private scripted?: unknown;
  private lastCursor: Cell = { row: 0, column: 0 };

  constructor(
    readonly host: EditingHost<T>,
    readonly grid: EditingGrid<T>,
  ) {
    this.store = new Store(host, grid);
    this.dataWatch = new DataWatch(this);
    this.queue = new InputQueue(this);
    this.press = new PressGuard(
      host,
      () => this.isEditing || this.activeRow.isHeld || !!this.status.waiting,
    );
    this.rules = new Rules(host, grid);
    this.range = new Range(grid);
    this.pointer = new Pointer(this);
    host.addController(this);
    host.addController(new FocusWatch(this));
  }

  hostConnected(): void {
    this.commands.attach();
    this.host.data.listeners.add(this.onData);
  }

  hostDisconnected(): void {
    this.pointer.stop();
  }

  // What the element calls.

  get isEditing(): boolean {
    return !!this.session.draft;
  }

  get hasNewRow(): boolean {
    return this.host.allowAdd && !this.grid.remote && this.grid.columns.length > 0;
  }

  isLocked(item: T): boolean {
    return this.rules.isLocked(item);
  }

  rowState(index: number, item: T | undefined): RowState<T> {
    return this.appearance.row(index, item);
  }

  cellState(row: RowState<T>, column: number): CellState {
    return this.appearance.cell(row, column);
  }

  render(): TemplateResult {
    return this.status.render();
  }

  /** Runs in each update, once the rows are known. */
  followRows(): void {
    if (this.grid.remote) this.dataWatch.pagesChanged();
    this.activeRow.follow();
    this.range.follow();
  }

  keydown(event: KeyboardEvent): boolean {
    this.range.follow();
    this.noteCursor();
    return this.attempt(() => keydown(this, event)) ?? true;
  }

  /** The user has moved the cursor; with `extend`, to stretch the range. */
  cursorMoved(extend: boolean): void {
    const { range, grid, lastCursor } = this;
    const from = range.anchor ?? lastCursor;
    if (extend && grid.selectsRanges && from.row >= 0 && from.column >= 0)
      this.select(from, grid.cursor);
    else range.clear();
    this.host.requestUpdate();
  }

  selectAllCells(): void {
    const { rows, columns } = this.grid;
    this.select({ row: 0, column: 0 }, { row: rows.count - 1, column: columns.length - 1 });
  }

  selectColumn(): void {
    const { rows, cursor } = this.grid;
    if (cursor.column >= 0) this.select({ ...cursor, row: 0 }, { ...cursor, row: rows.count - 1 });
  }

  undo(): boolean {
    return !this.isEditing && !!this.attempt(() => this.history.undo());
  }

  redo(): boolean {
    return !this.isEditing && !!this.attempt(() => this.history.redo());
  }

  /** Opens a cell's editor; without a field, the first of the row that can be edited. */
  async editCell(key: Key, field?: string): Promise<boolean> {
    await this.host.updateComplete;
    return this.openRow(this.grid.rows.indexOf(this.host.data.resolveKey(key)), field);
  }

  addRow(): Promise<boolean> {
    return this.openRow(this.grid.rows.count);
  }

  /** Removes rows as one undo step, and returns how many. Read-only rows and their parents stay. */
  remove(keys: readonly Key[]): number {
    if (this.grid.remote) return 0;
    const { store, status } = this;
    const wanted = [...new Set(keys.map((key) => this.host.data.resolveKey(key)))];
    const free = wanted.filter((key) => !store.family(key).some((item) => this.isLocked(item)));
    const items = store.outermost(free);
    const edits = items.flatMap((item) => store.removalOf(item));
    if (!this.attempt(() => this.writer.write(edits))) return 0;
    const count = items.length;
    if (free.length < wanted.length)
      status.say('gridKeptLocked', { count: wanted.length - free.length });
    else if (count) status.announce('gridRemoved', { count });
    return count;
  }

  async commit(): Promise<boolean> {
    if (!this.queue.isEmpty) await this.queue.settled();
    const { draft, hasFocus } = this.session;
    const isDone = await this.session.commit(hasFocus ? undefined : () => undefined);
    this.releaseIfScripted(draft);
    return isDone;
  }

  cancel(): void {
    const { draft } = this.session;
    this.session.cancel();
    this.releaseIfScripted(draft);
  }

  /** Forgets all that belongs to the earlier data. */
  reset(): void {
    this.cancel();
    this.history.clear();
    this.writer.reset();
    this.range.clear();
    this.activeRow.release();
    this.status.clear();
  }

  // What its parts share.

  /** The cursor's cell, when that very element has focus. */
  get focusedCell(): HTMLElement | undefined {
    const active = this.host.shadowRoot?.activeElement;
    const cell = active && this.grid.cellElement(this.grid.cursor);
    return cell && cell === active ? cell : undefined;
  }

  /** Whether focus is among the cells. */
  get hasFocus(): boolean {
    return this.host.hasUpdated && this.grid.scroller.matches(':focus-within');
  }

  itemAt(index: number): T | undefined {
    const row = rowAt(this.grid.rows, index);
    return hasItem(row) ? row.item : undefined;
  }

  isNewRow(index: number): boolean {
    return this.hasNewRow && index === this.grid.rows.count;
  }

  isCheckBox(column: number): boolean {
    const values = this.grid.columns[column];
    return values.type === 'boolean' && !values.column.editor;
  }

  columnIndex(id: unknown): number {
    const { columns } = this.grid;
    const exact = id === undefined ? -1 : columns.findIndex((values) => columnId(values) === id);
    return exact < 0 ? columns.findIndex((values) => isNamed(values, id)) : exact;
  }

  canEdit({ row, column }: Cell): boolean {
    const values = this.grid.columns[column] as ColumnValues<T> | undefined;
    const stored = this.itemAt(row);
    const { draft } = this.session;
    if (!values || (stored === undefined && !this.isNewRow(row))) return false;
    return !this.rules.isReadOnly(values, stored, draft?.row === row ? draft.item : stored);
  }

  /** The next column after `from`, in steps of 1 or -1, in which a stored item can be edited; or -1. */
  nextColumn(item: T, from: number, step: number): number {
    const isNext = (values: ColumnValues<T>, column: number): boolean =>
      (column - from) * step > 0 && !this.rules.isReadOnly(values, item);
    return this.grid.columns[step > 0 ? 'findIndex' : 'findLastIndex'](isNext);
  }

  parse(values: ColumnValues<T>, text: string, item: T): Parsed {
    return values.parse(text, item);
  }

  toggled(values: ColumnValues<T>, item: T): Parsed {
    const value = values.read(item);
    const checked = !values.isChecked(value);
    return { value: typeof value === 'number' ? Number(checked) : checked };
  }

  /** A new row's item; `undefined` when the application declines. */
  *createItem(): Task<T | undefined> {
    return ((this.host.createItem ? yield this.host.createItem() : {}) ?? undefined) as
      T | undefined;
  }

  noteCursor(): void {
    this.lastCursor = { ...this.grid.cursor };
  }

  select(from: Cell, to: Cell): void {
    this.range.select(from, to);
    if (this.range.area)
      this.status.announce('gridCellsSelected', { count: sizeOf(areaBetween(from, to)) });
    this.host.requestUpdate();
  }

  /** Moves the cursor and draws at once, so that the next key finds focus in place. */
  focus(cell: Cell): void {
    this.range.clear();
    this.grid.focusCell(cell);
    this.flush();
  }

  flush(): void {
    this.host.requestUpdate();
    (this.host as unknown as { performUpdate(): void }).performUpdate();
  }

  /** Focuses the open editor, or else the cursor's cell. */
  restoreFocus(): void {
    if (this.session.draft?.field && !this.session.draft.isHidden) this.session.focusEditor();
    else this.host.focus();
  }

  /** Brings the open editor into view, with focus. */
  showEditor(): void {
    const { draft } = this.session;
    if (draft && draft.row >= 0) this.focus({ row: draft.row, column: draft.column });
    this.session.focusEditor();
  }

  /** Shows where an undo or redo happened. It takes focus from nothing outside the grid. */
  reveal(edit?: Edit<T>): void {
    const row =
      edit?.after === undefined ? -1 : this.grid.rows.indexOf(this.store.keyOf(edit.after));
    if (row < 0) return;
    const column = edit?.columns?.length ? this.columnIndex(columnId(edit.columns[0])) : -1;
    if (this.focusedCell)
      this.focus({ row, column: column < 0 ? Math.max(0, this.grid.cursor.column) : column });
    else this.host.viewport.scrollTo(row);
  }

  /** Runs an action that calls the application. A failure is shown, and gives `undefined`. */
  attempt<R>(action: () => R): R | undefined {
    try {
      return action();
    } catch (thrown) {
      this.host.problems.report(thrown);
      return undefined;
    }
  }

  private async openRow(row: number, field?: string): Promise<boolean> {
    const column = field
      ? this.columnIndex(field)
      : this.grid.columns.findIndex((_, at) => this.canEdit({ row, column: at }));
    const isOpen = row >= 0 && (await this.session.open({ row, column }));
    if (isOpen) this.scripted = this.session.draft;
    return isOpen;
  }

  /** No user is working in a row whose edit a script has both opened and ended. */
  private releaseIfScripted(ended: unknown): void {
    if (!ended || ended !== this.scripted || this.isEditing) return;
    this.activeRow.release();
    this.host.requestUpdate();
  }

  private readonly onData = (changes: readonly { type: string }[]): void => {
    this.dataWatch.itemsChanged(changes[0]?.type === 'reset');
  };
}
