import { enterText } from '../../../element/text-entry.js';
import type { Item } from '../../core/base.js';
import { valuesOf, type Parsed } from '../../values/column-values.js';
import type { CellIndex } from '../cells/area.js';
import { attempt } from '../cells/attempt.js';
import type { Values } from '../cells/points.js';
import { isPromise, run, type Task } from '../mutations/task.js';
import type { ActiveRow } from './active-row.js';
import { Draft } from './draft.js';
import { awaitRow, createItem } from './editable.js';
import { makeEditor, type Editor } from './editors.js';
import type { InputQueue, QueuedInput } from './input-queue.js';
import { droppedMessage } from './messages.js';
import type { EditingBase } from './state.js';
import { toggled } from './toggle.js';

/** How an editor opens. */
interface Opening {
  /** Text that replaces the value. */
  typed?: string;
  /** Shows the list of a select. */
  pick?: boolean;
}

const selectAll = (field?: Partial<HTMLInputElement>): void => field?.select?.();

/** Opens, commits and cancels the edit: of one cell, or of a row with an editor that moves through it. */
export class Session {
  /** Whether the editor was opened by typing, so that the up and down keys leave it. */
  isTyping = false;
  /** Hears a key after the editor's own listeners, and before the grid's. */
  afterEditorKey?: (draft: Draft, event: KeyboardEvent) => void;

  constructor(
    private readonly base: EditingBase,
    private readonly queue: InputQueue,
    private readonly activeRow: ActiveRow,
  ) {}

  /** Opens a cell's editor. Within the row of a draft, the open editor's value is taken first. */
  open(cell: CellIndex, opening: Opening = {}): boolean | Promise<boolean> {
    const opened = this.perform(this.openTask(cell, opening));
    // The editor comes later, or never, so the text waits ahead of what is typed after it.
    if (opening.typed && isPromise(opened)) this.queue.prepend(this.textInput(opening.typed));
    return opened;
  }

  /**
   * Call before input that writes. If it is meant for a record that can no longer be shown, this
   * opens an editor there, and returns true.
   */
  openIfHidden(): boolean {
    const { grid, cells, rules, state } = this.base;
    const item = state.draft ? undefined : this.activeRow.hiddenItem;
    const values = cells.columns[cells.cursor.column] as Values | undefined;
    if (item === undefined || !values || rules.isReadOnly(values, item)) return false;
    const draft = (state.draft = new Draft(this.base, item, false));
    attempt(grid, () => selectAll(this.show(draft, values).element));
    return !!state.draft;
  }

  /** Opens the cursor's editor with text that came without a key. Returns false if it has none. */
  openWithText(typed: string): boolean {
    const { cells, state } = this.base;
    this.openIfHidden();
    if (state.draft?.isHidden) return enterText(state.editorElement!, typed);
    if (!this.open(cells.cursor, { typed })) return false;
    const editor = state.draft?.field?.editor;
    if (editor && !editor.type) state.whenFocused((field) => field && enterText(field, typed));
    return true;
  }

  /** Queues text that came without a key of its own: from an input method, or dictated. */
  queueText(text: string): void {
    this.queue.add(this.textInput(text));
  }

  /** Flips a check box. Outside row mode that is a whole edit. */
  toggle(cell: CellIndex): boolean | Promise<boolean> {
    return this.perform(this.toggleTask(cell));
  }

  /** Validates and writes. `then` gets the row's new place, and by default focuses it. */
  commit(then?: (cell: CellIndex) => void, keepUntouched = false): boolean | Promise<boolean> {
    return this.perform(this.commitTask(then, keepUntouched));
  }

  /** As `commit`, but leaves the cursor and focus where they are. */
  commitInPlace(): boolean | Promise<boolean> {
    return this.commit(() => undefined);
  }

  cancel(): void {
    const { grid, cells, bar, state } = this.base;
    const { draft } = state;
    const hadFocus = grid.dom.matches(':focus-within');
    if (draft?.isGone) bar.show(droppedMessage(this.base, draft.text + this.queue.take()));
    else this.queue.refuse();
    state.draft = state.pending = undefined;
    state.isRefusing = false;
    grid.requestUpdate();
    if (draft && hadFocus) cells.focus(cells.cursor);
  }

  /** The user has said that the open edit belongs to the record that now has its key. */
  confirmRecord(): void {
    const { draft } = this.base.state;
    if (!draft?.isInDoubt) return;
    draft.isInDoubt = false;
    this.base.records.trust();
  }

  private textInput(text: string): QueuedInput {
    const { state } = this.base;
    const replay = async (): Promise<boolean> => {
      if (!state.draft) return this.openWithText(text);
      const field = await state.textField();
      return !!field && enterText(field, text);
    };
    return { text, replay };
  }

  /** Runs one task at a time. While it awaits something, input waits in the queue. */
  private perform(task: Task<boolean>): boolean | Promise<boolean> {
    const { queue } = this;
    const { grid, state } = this.base;
    if (state.pending) return state.pending;
    const fail = (thrown: unknown): boolean => {
      grid.problems.report(thrown);
      return false;
    };
    const settle = (done: boolean): boolean => {
      state.isRefusing = !done && !!state.draft;
      return done;
    };
    try {
      const isWanted = (): boolean => state.pending === pending;
      const result = run(task, isWanted, () => queue.beforeResume());
      if (!isPromise(result)) return settle(result);
      const pending: Promise<boolean> = result.catch(fail).then((done) => {
        grid.requestUpdate();
        if (!isWanted()) return false;
        state.pending = undefined;
        if (done) queue.resume();
        else queue.refuse();
        return settle(done ?? false);
      });
      return (state.pending = pending);
    } catch (thrown) {
      return settle(fail(thrown));
    } finally {
      grid.requestUpdate();
    }
  }

  /** Gives a draft of the cell's row, unless the cell is read-only or the open edit is invalid. */
  private *begin({ row, column }: CellIndex): Task<{ draft: Draft; values: Values } | undefined> {
    const { base } = this;
    const { cells, rules, state } = base;
    if (!(yield* awaitRow(base, row))) return undefined;
    const values = cells.columns[column] as Values | undefined;
    const stored = cells.itemAt(row);
    if (!values || (stored === undefined && !cells.isNewRow(row))) return undefined;
    if (state.draft?.isGone) this.cancel();
    const within = state.draft?.wholeRow && state.draft.row === row && state.draft;
    if (!(yield* within ? this.accept(within) : this.commitTask(() => undefined))) return undefined;
    let { draft } = state;
    if (!draft) {
      const item = stored ?? (yield* createItem(base));
      if (item === undefined) return undefined;
      draft = new Draft(base, item, stored === undefined);
    }
    if (rules.isReadOnly(values, draft.stored, draft.item)) return undefined;
    state.draft = draft;
    if (stored === undefined) this.activeRow.release();
    else this.activeRow.hold(stored);
    return { draft, values };
  }

  private *openTask(cell: CellIndex, { typed, pick }: Opening): Task<boolean> {
    const { state } = this.base;
    const begun = yield* this.begin(cell);
    if (!begun) return false;
    const { draft, values } = begun;
    const editor = this.show(draft, values);
    this.isTyping = typed !== undefined;
    if (typed !== undefined && editor.type) editor.type(state.pending ? '' : typed);
    else if (pick && values.type === 'select') editor.pick?.();
    else if (this.isTyping || draft.wholeRow || values.column.editor) state.whenFocused(selectAll);
    return true;
  }

  private *toggleTask(cell: CellIndex): Task<boolean> {
    const { grid, bar, state } = this.base;
    const begun = yield* this.begin(cell);
    if (!begun) return false;
    const { draft, values } = begun;
    if (draft.wholeRow) {
      this.show(draft, values).element.click();
      return true;
    }
    const parsed = toggled(grid, values, draft.item);
    const done = (yield* this.offer(draft, values, parsed)) && (yield* this.commitTask());
    if (!done && draft.error) bar.show(draft.error);
    state.draft = undefined;
    return done;
  }

  private show(draft: Draft, values: Values): Editor {
    const { grid, cells, bar, state } = this.base;
    const onPick = (): void => void (draft.wholeRow || this.commit());
    try {
      const editor = makeEditor({ grid, onPick }, valuesOf(values), draft.item);
      draft.field = { values, editor, earlier: draft.entries };
    } finally {
      if (!draft.field) state.draft = undefined;
    }
    const { editor } = draft.field;
    const { element } = editor;
    element.addEventListener('input', () => {
      state.isRefusing = false;
      draft.setError(undefined);
      if (draft.isHidden) grid.requestUpdate();
    });
    if (draft.wholeRow) element.addEventListener('change', () => this.preview(draft));
    element.addEventListener('keydown', (event) => this.afterEditorKey?.(draft, event));
    bar.clear();
    if (!draft.isHidden) cells.focus(draft.cell);
    state.whenFocused();
    return editor;
  }

  /** Shows at once what a pick does to the rest of the row. It is checked when the editor is left. */
  private preview(draft: Draft): void {
    const { grid, rules, state } = this.base;
    if (!draft.field || state.pending) return;
    const { editor, values, earlier } = draft.field;
    draft.entries = earlier;
    const parsed = editor.read();
    if (parsed && parsed.error === undefined && rules.fits(draft.item, values, parsed.value))
      draft.entries = [...earlier, { values, value: parsed.value }];
    grid.requestUpdate();
  }

  /** Whether the draft's record is known to be there. If not, the bar below the rows says why. */
  private hasRecord(draft: Draft): boolean {
    const { live, words } = this.base.grid;
    if (draft.isGone) this.cancel();
    else if (draft.isInDoubt) live.announce(words.say('recordInDoubt'));
    else return true;
    return false;
  }

  /** Moves the editor's value into the draft. */
  private *accept(draft: Draft): Task<boolean> {
    const { field } = draft;
    if ((yield draft.pendingEntry) === false) return false;
    // A value that was taken before may since have been set back.
    if (field) draft.entries = field.earlier;
    const parsed = field?.editor.read();
    if (!field || !parsed) return draft.setError(undefined);
    return yield* this.offer(draft, field.values, parsed);
  }

  private *offer(draft: Draft, values: Values, parsed: Parsed): Task<boolean> {
    if (parsed.error !== undefined) return draft.setError(parsed.error);
    const before = draft.item;
    const { item, error } = yield* this.base.rules.enter(before, values, parsed.value);
    if (item !== before) draft.entries = [...draft.entries, { values, value: parsed.value }];
    return draft.setError(error);
  }

  private *commitTask(
    then = (cell: CellIndex): void => this.base.cells.focus(cell),
    keepUntouched = false,
  ): Task<boolean> {
    const { grid, cells, store, state } = this.base;
    const { draft } = state;
    if (!draft) return true;
    const hasFocus = (): boolean => state.editorHasFocus || !!cells.focusedElement;
    const hadFocus = hasFocus();
    if (!this.hasRecord(draft) || !(yield* this.accept(draft))) return false;
    const cell = {
      row: draft.row < 0 ? cells.cursor.row : draft.row,
      column: draft.column < 0 ? cells.cursor.column : draft.column,
    };
    if (draft.entries.length || (draft.isNew && keepUntouched)) {
      const isValid = (yield* this.check(draft)) && this.hasRecord(draft);
      const item = isValid ? this.write(draft) : undefined;
      if (item === undefined) return false;
      // The edit may have changed the key.
      if (!draft.isNew) this.activeRow.hold((draft.seen = item));
      grid.sync();
      const row = grid.rows.indexOf(store.keyOf(item));
      if (row >= 0) cell.row = row;
    }
    // A user who has gone elsewhere while a validator was awaited is not called back.
    const { activeElement, body } = grid.dom.ownerDocument;
    const hasLeft = hadFocus && !hasFocus() && activeElement !== body && this.queue.isEmpty;
    state.draft = undefined;
    if (!hasLeft) then(cell);
    return true;
  }

  /** Checks the row as a whole. A fault opens the editor of its field. */
  private *check(draft: Draft): Task<boolean> {
    const { cells, rules } = this.base;
    const { item, stored } = draft;
    if (!draft.wholeRow)
      return draft.setError((yield* rules.newFault(stored ?? item, item))?.message);
    const fault = yield* rules.checkWhole(item, stored);
    if (!fault) return true;
    const named = cells.columns[cells.columnIndex(fault.field)] as Values | undefined;
    const values = named && !rules.isReadOnly(named, stored, item) ? named : draft.field?.values;
    if (values) this.show(draft, values);
    return draft.setError(fault.message);
  }

  /** Returns the written row, or `undefined` with the reason shown. */
  private write(draft: Draft): Item {
    const { changes, words } = this.base;
    const { item, stored, entries } = draft;
    const columns = entries.map(({ values }) => values);
    try {
      const edits = changes.write([{ before: stored, after: item, columns }]);
      if (!edits.length) draft.setError(words.say('gridReadOnly'));
      return edits[0]?.after;
    } catch (thrown) {
      draft.setError(thrown instanceof Error ? thrown.message : String(thrown));
      return undefined;
    }
  }
}
