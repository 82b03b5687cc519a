import { deepActiveElement } from '../../element/find.js';
import { enterText } from '../../element/text-entry.js';
import type { ColumnValues, Parsed } from '../values/column-values.js';
import { Draft } from './draft.js';
import type { Editing } from './editing.js';
import { makeEditor, type Editor } from './editors.js';
import type { Cell } from './host.js';
import { afterEditorKey } from './keys.js';
import { isPromise, run, type Task } from './task.js';

/** How an editor opens. */
export interface Opening {
  /** Text that replaces the value. */
  typed?: string;
  /** Shows the list of a select. */
  pick?: boolean;
}

/** The open edit: of one cell, or of a whole row with an editor that moves through it. */
export class Session<T> {
  draft?: Draft<T>;
  /** Set while a validator or `createItem` is awaited. */
  pending?: Promise<boolean>;
  /** Whether the editor was opened by typing, so that the up and down keys leave it. */
  typing = false;
  /** Whether the last attempt to leave the editor was refused. */
  isRefusing = false;

  constructor(private readonly editing: Editing<T>) {}

  get hasFocus(): boolean {
    const element = this.draft?.field?.editor.element;
    return !!element && element.contains((element.getRootNode() as Document).activeElement);
  }

  /** Opens a cell's editor. Within the row of a draft, the open editor's value is taken first. */
  open(cell: Cell, opening: Opening = {}): boolean | Promise<boolean> {
    const opened = this.perform(this.openTask(cell, opening));
    // The editor comes later, or never, so the text waits with what is typed after it.
    if (opening.typed && isPromise(opened)) this.editing.queue.prependText(opening.typed);
    return opened;
  }

  /** Opens an editor for a record that is no longer shown, so that the keys meant for it reach it. */
  openHidden(item: T, column: number): void {
    const values = this.editing.grid.columns.at(column);
    if (!values || column < 0 || this.editing.rules.isReadOnly(values, item)) return;
    this.draft = new Draft(this.editing, item, false);
    this.editing.attempt(() => (this.show(values).element as Partial<HTMLInputElement>).select?.());
  }

  /** Flips a check box. Outside row mode that is a whole edit. */
  toggle(cell: Cell): boolean | Promise<boolean> {
    return this.perform(this.toggleTask(cell));
  }

  /** Validates and writes. `then` gets the row's new place, and by default focuses it. */
  commit(then?: (cell: Cell) => void, keepUntouched = false): boolean | Promise<boolean> {
    return this.perform(this.commitTask(then, keepUntouched));
  }

  cancel(): void {
    const { draft, editing } = this;
    const hadFocus = editing.host.matches(':focus-within');
    if (draft?.isGone) {
      editing.status.show(editing.status.droppedMessage(draft.text + editing.queue.take()));
    } else editing.queue.refuse();
    this.draft = this.pending = undefined;
    this.isRefusing = false;
    editing.host.requestUpdate();
    if (draft && hadFocus) editing.focus(editing.grid.cursor);
  }

  focusEditor(): void {
    this.draft?.field?.editor.element.focus({ preventScroll: true });
  }

  /** The element in which the editor takes text, once a custom one has drawn it. */
  async focusedField(): Promise<HTMLElement | undefined> {
    const { draft, editing } = this;
    const element = draft?.field?.editor.element;
    if (draft?.isHidden) return element;
    if (!this.hasFocus) await (element as { updateComplete?: unknown })?.updateComplete;
    if (!this.hasFocus) this.focusEditor();
    return this.hasFocus ? deepActiveElement(editing.host.ownerDocument) : undefined;
  }

  /** Types text into an editor that has no text of its own to replace. */
  insert(text: string): void {
    this.whenFocused(() => {
      const field = deepActiveElement(this.editing.host.ownerDocument);
      if (field && this.hasFocus) enterText(field, text);
    });
  }

  private perform(task: Task<boolean>): boolean | Promise<boolean> {
    if (this.pending) return this.pending;
    const { host, queue } = this.editing;
    const fail = (thrown: unknown): boolean => {
      host.problems.report(thrown);
      return false;
    };
    try {
      const result = run(
        task,
        () => this.pending === pending,
        () => queue.beforeResume(),
      );
      if (!isPromise(result)) return this.settle(result);
      const pending: Promise<boolean> = result.catch(fail).then((done) => {
        host.requestUpdate();
        if (this.pending !== pending) return false;
        this.pending = undefined;
        if (done) queue.resume();
        else queue.refuse();
        return this.settle(done ?? false);
      });
      return (this.pending = pending);
    } catch (thrown) {
      return this.settle(fail(thrown));
    } finally {
      host.requestUpdate();
    }
  }

  private settle(done: boolean): boolean {
    this.isRefusing = !done && !!this.draft;
    return done;
  }

  /** Has a draft of the cell's row at the end, unless the cell is read-only or the open edit is invalid. */
  private *begin({ row, column }: Cell): Task<ColumnValues<T> | undefined> {
    const { editing } = this;
    const values = editing.grid.columns.at(column);
    const stored = editing.itemAt(row);
    if (column < 0 || !values || (stored === undefined && !editing.isNewRow(row))) return undefined;
    if (this.draft?.isGone) this.cancel();
    const within = this.draft?.wholeRow && this.draft.row === row;
    if (!(yield* within ? this.accept() : this.commitTask(() => undefined))) return undefined;
    let { draft } = this;
    if (!draft) {
      const item = stored ?? (yield* editing.createItem());
      if (item === undefined) return undefined;
      draft = new Draft(editing, item, stored === undefined);
    }
    if (editing.rules.isReadOnly(values, draft.stored, draft.item)) return undefined;
    this.draft = draft;
    if (stored === undefined) editing.activeRow.release();
    else editing.activeRow.hold(stored);
    return values;
  }

  private *openTask(cell: Cell, { typed, pick }: Opening): Task<boolean> {
    const values = yield* this.begin(cell);
    if (!values) return false;
    const editor = this.show(values);
    this.typing = typed !== undefined;
    if (typed !== undefined && editor.type) editor.type(this.pending ? '' : typed);
    else if (pick && values.type === 'select') editor.pick?.();
    else if (typed !== undefined || this.draft?.wholeRow || values.column.editor) {
      const selectAll = (): void =>
        (
          deepActiveElement(editor.element.ownerDocument) as Partial<HTMLInputElement> | null
        )?.select?.();
      this.whenFocused(selectAll);
    }
    return true;
  }

  private *toggleTask(cell: Cell): Task<boolean> {
    const values = yield* this.begin(cell);
    const { draft, editing } = this;
    if (!values || !draft) return false;
    if (draft.wholeRow) {
      this.show(values).element.click();
      return true;
    }
    const parsed = editing.toggled(values, draft.item);
    const done = (yield* this.offer(values, parsed)) && (yield* this.commitTask());
    if (!done) editing.status.show(draft.error as string);
    this.draft = undefined;
    return done;
  }

  private show(values: ColumnValues<T>): Editor {
    const { editing } = this;
    const draft = this.draft as Draft<T>;
    try {
      draft.field = {
        values,
        editor: makeEditor(editing, values, draft.item),
        earlier: draft.entries,
      };
    } finally {
      if (!draft.field) this.draft = undefined;
    }
    const { editor } = draft.field;
    const { element } = editor;
    element.addEventListener('input', () => {
      this.isRefusing = false;
      this.blame(undefined);
      if (draft.isHidden) editing.host.requestUpdate();
    });
    if (draft.wholeRow) element.addEventListener('change', () => this.preview(draft));
    element.addEventListener('keydown', (event) => afterEditorKey(editing, draft, event));
    editing.status.clear();
    if (!draft.isHidden) editing.focus({ row: draft.row, column: draft.column });
    this.whenFocused(() => undefined);
    return editor;
  }

  /** Focuses the editor. A custom element may have nothing to focus before its first update. */
  private whenFocused(then: () => void): void {
    const field = this.draft?.field;
    const focus = (): void => {
      if (this.draft?.field !== field) return;
      this.focusEditor();
      then();
    };
    focus();
    if (!this.hasFocus)
      void Promise.resolve(
        (field?.editor.element as { updateComplete?: unknown }).updateComplete,
      ).then(focus);
  }

  private blame(error: string | undefined): boolean {
    const { draft, editing } = this;
    if (draft && draft.error !== error) editing.host.requestUpdate();
    if (draft) draft.error = error;
    if (error) editing.host.live.announce(error);
    return !error;
  }

  /** Shows at once what a pick does to the rest of the row. It is checked when the editor is left. */
  private preview(draft: Draft<T>): void {
    const { rules, host } = this.editing;
    const { field } = draft;
    if (!field || this.pending) return;
    draft.entries = field.earlier;
    const parsed = field.editor.read();
    if (
      parsed &&
      parsed.error === undefined &&
      rules.fits(draft.item, field.values, parsed.value)
    ) {
      draft.entries = [...field.earlier, { values: field.values, value: parsed.value }];
    }
    host.requestUpdate();
  }

  /** Whether the draft's record is known to be there. If not, the bar below the rows says why. */
  private hasRecord(draft: Draft<T>): boolean {
    if (draft.isGone) this.cancel();
    else if (draft.isInDoubt) this.editing.status.announce('recordInDoubt');
    else return true;
    return false;
  }

  /** Moves the editor's value into the draft. */
  private *accept(): Task<boolean> {
    const { draft } = this;
    const field = draft?.field;
    if ((yield draft?.pendingEntry) === false) return false;
    // A value that was taken before may since have been set back.
    if (field) draft.entries = field.earlier;
    const parsed = field?.editor.read();
    return field && parsed ? yield* this.offer(field.values, parsed) : this.blame(undefined);
  }

  private *offer(values: ColumnValues<T>, parsed: Parsed): Task<boolean> {
    if (parsed.error !== undefined) return this.blame(parsed.error);
    const draft = this.draft as Draft<T>;
    const before = draft.item;
    const { item, error } = yield* this.editing.rules.enter(before, values, parsed.value);
    if (item !== before) draft.entries = [...draft.entries, { values, value: parsed.value }];
    return this.blame(error);
  }

  private *commitTask(
    then = (cell: Cell): void => this.editing.focus(cell),
    keepUntouched = false,
  ): Task<boolean> {
    const { draft, editing } = this;
    if (!draft) return true;
    const hasFocus = (): boolean => this.hasFocus || !!editing.focusedCell;
    const hadFocus = hasFocus();
    if (!this.hasRecord(draft) || !(yield* this.accept())) return false;
    const cell = {
      row: draft.row < 0 ? editing.grid.cursor.row : draft.row,
      column: draft.column < 0 ? editing.grid.cursor.column : draft.column,
    };
    if (draft.entries.length || (draft.isNew && keepUntouched)) {
      const isValid = (yield* this.check(draft)) && this.hasRecord(draft);
      const item = isValid ? this.write(draft) : undefined;
      if (item === undefined) return false;
      // The edit may have changed the key.
      if (!draft.isNew) editing.activeRow.hold((draft.seen = item));
      editing.grid.sync();
      const row = editing.grid.rows.indexOf(editing.store.keyOf(item));
      if (row >= 0) cell.row = row;
    }
    // A user who has gone elsewhere while a validator was awaited is not called back.
    const { activeElement, body } = editing.host.ownerDocument;
    const hasLeft = hadFocus && !hasFocus() && activeElement !== body && editing.queue.isEmpty;
    this.draft = undefined;
    if (!hasLeft) then(cell);
    return true;
  }

  private *check(draft: Draft<T>): Task<boolean> {
    const { rules, grid } = this.editing;
    const { item, stored } = draft;
    if (!draft.wholeRow) return this.blame((yield* rules.newFault(stored ?? item, item))?.message);
    const fault = yield* rules.checkWhole(item, stored);
    if (!fault) return true;
    const blamed = grid.columns[this.editing.columnIndex(fault.field)] as
      ColumnValues<T> | undefined;
    const values = blamed && !rules.isReadOnly(blamed, stored, item) ? blamed : draft.field?.values;
    if (values) this.show(values);
    return this.blame(fault.message);
  }

  /** Returns the written row, or `undefined` with the reason shown. */
  private write(draft: Draft<T>): T | undefined {
    const { writer, grid } = this.editing;
    const { item, stored, entries } = draft;
    const columns = entries.map(({ values }) => values);
    try {
      const edits = writer.write([{ before: stored, after: item, columns }]);
      if (!edits.length) this.blame(grid.words.say('gridReadOnly'));
      return edits[0]?.after;
    } catch (thrown) {
      this.blame(thrown instanceof Error ? thrown.message : String(thrown));
      return undefined;
    }
  }
}
