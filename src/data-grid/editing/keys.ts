import { historyKey } from '../../command/history.js';
import { latinKey } from '../../command/shortcut.js';
import { findRow, hasItem, rowAt } from '../../rows/rows.js';
import { isComposing } from '../../element/events.js';
import { enterKey, enterText, typedCharacter } from '../../element/text-entry.js';
import { typedText } from '../values/number-pad.js';
import { clearCells } from './bulk.js';
import { chosenCells } from './clipboard.js';
import type { Draft } from './draft.js';
import type { Editing } from './editing.js';
import { fill } from './fill.js';
import type { Cell } from './host.js';
import { span } from './range.js';

/** The next cell of a row that can be edited, in steps of 1 or -1. */
function nextInRow<T>(editing: Editing<T>, { row, column }: Cell, step: number): Cell | undefined {
  const columns = span(0, editing.grid.columns.length - 1).filter(
    (other) => (other - column) * step > 0,
  );
  const found = columns[step > 0 ? 'find' : 'findLast']((other) =>
    editing.canEdit({ row, column: other }),
  );
  return found === undefined ? undefined : { row, column: found };
}

/** Commits, then goes to the next row or, `across`, to the next cell that can be edited. */
function commitAndMove<T>(
  editing: Editing<T>,
  draft: Draft<T>,
  step: 1 | -1,
  across: boolean,
): void {
  const { grid, session, store } = editing;
  // The neighbour is noted first, since under a sort the edited row may move away from it.
  // The cursor of a hidden row is already on the row that followed it.
  const from = draft.row < 0 ? grid.cursor.row - Number(step > 0) : draft.row;
  const neighbour = rowAt(grid.rows, findRow(grid.rows, from + step, step, hasItem));
  const edge = step > 0 ? -1 : grid.columns.length;
  void session.commit((cell) => {
    if (draft.isNew) {
      editing.host.viewport.scrollTo(cell.row);
      editing.flush();
      const row = grid.rows.count;
      return editing.focus(nextInRow(editing, { row, column: -1 }, 1) ?? { ...cell, row });
    }
    const item = store.get(store.keyOf(draft.seen)) ?? draft.seen;
    const column = across && !draft.wholeRow ? editing.nextColumn(item, cell.column, step) : -1;
    if (column >= 0) {
      grid.focusCell({ row: cell.row, column });
      editing.activeRow.hold(item, true);
      editing.range.clear();
      return editing.flush();
    }
    const row = neighbour ? grid.rows.indexOf(neighbour.key) : -1;
    if (row < 0) {
      // Keys typed ahead were meant for a row that has gone.
      if (neighbour) editing.queue.refuse();
      editing.activeRow.hold(item);
      return editing.focus(cell);
    }
    editing.focus((across && nextInRow(editing, { row, column: edge }, step)) || { ...cell, row });
  }, !across);
}

/** An Enter with which an editor has picked a single value ends the edit as well. */
export function afterEditorKey<T>(
  editing: Editing<T>,
  draft: Draft<T>,
  event: KeyboardEvent,
): void {
  if (event.key !== 'Enter' || !event.defaultPrevented || draft.wholeRow) return;
  const picked = draft.pendingEntry ? { value: draft.editorValue } : draft.field?.editor.read();
  if (picked && picked.error === undefined && !Array.isArray(picked.value))
    commitAndMove(editing, draft, 1, false);
}

/** A key inside an editor. Returns whether the editor must not get it. */
function editorKey<T>(editing: Editing<T>, draft: Draft<T>, event: KeyboardEvent): boolean {
  const { session } = editing;
  const { key, shiftKey, altKey } = event;
  const editor = draft.field?.editor;
  const step = shiftKey ? -1 : 1;
  if (key === 'Enter' && (event.ctrlKey || event.metaKey)) editing.dataWatch.confirm();
  if (key === 'Escape') session.cancel();
  else if (key === 'Enter' && altKey && editor?.element.localName === 'textarea') {
    const field = editor.element as HTMLTextAreaElement;
    field.setRangeText('\n', field.selectionStart, field.selectionEnd, 'end');
  } else if (key === 'Enter') commitAndMove(editing, draft, step, false);
  else if (key === 'Tab') {
    const next =
      draft.wholeRow && nextInRow(editing, { row: draft.row, column: draft.column }, step);
    if (next) void session.open(next);
    else commitAndMove(editing, draft, step, true);
  } else if (key === 'ArrowDown' && altKey && editor?.pick) editor.pick();
  else if (/^Arrow(Up|Down)$/.test(key) && session.typing && editor?.type && !draft.wholeRow) {
    commitAndMove(editing, draft, key === 'ArrowUp' ? -1 : 1, false);
  } else return draft.isHidden && typeBlind(editing, draft, event);
  return true;
}

/** A key for an editor that is not drawn. The bar below the rows shows its text. */
function typeBlind<T>(editing: Editing<T>, { field }: Draft<T>, event: KeyboardEvent): boolean {
  if (!field) return false;
  const { element } = field.editor;
  const text = typedCharacter(event) && typedText(event, field.values);
  const isEntered = text ? enterText(element, text) : enterKey(element, event);
  if (text && !isEntered) editing.status.announce('notEntered', { text });
  return isEntered || !!text;
}

/** Control+D and Control+R copy the first row or column of the range over the rest. */
function fillKey<T>(editing: Editing<T>, key: string): boolean {
  const area = editing.range.target;
  if (!area || area.bottom >= editing.grid.rows.count) return false;
  const { top, bottom, left, right } = area;
  if (key === 'd') {
    const first = top < bottom ? top : findRow(editing.grid.rows, top - 1, -1, hasItem);
    if (first >= 0)
      fill(editing, { ...area, top: first, bottom: first }, { ...area, top: first + 1 });
    return true;
  }
  // With one column there is nothing to fill, and the key stays the browser's.
  if (key !== 'r' || left === right) return false;
  fill(editing, { ...area, right: left }, { ...area, left: left + 1 });
  return true;
}

/** A key on a focused cell. Returns whether it was used; `pass` lets it through to a new editor. */
function cellKey<T>(editing: Editing<T>, event: KeyboardEvent): boolean | 'pass' {
  const { grid, host, session, range } = editing;
  const { key, shiftKey, altKey } = event;
  const { cursor } = grid;
  const modified = event.ctrlKey || event.metaKey;
  const way = historyKey(event);
  if (way) return editing[way]() || host.editable;
  if (key === 'Escape' && (range.area ?? editing.status.message)) {
    editing.focus(cursor);
    editing.status.clear();
    return true;
  }
  if (host.editable && modified && !shiftKey && !altKey && fillKey(editing, latinKey(event)))
    return true;
  if (
    host.editable &&
    cursor.row >= 0 &&
    /^(Delete|Backspace)$/.test(key) &&
    !modified &&
    !shiftKey
  ) {
    // Selected rows are not cleared: a user who presses Delete on them means to remove them.
    const chosen = range.area
      ? chosenCells(editing)
      : cursor.column >= 0 && { rows: [cursor.row], columns: [cursor.column] };
    if (chosen)
      clearCells(
        editing,
        chosen.rows.filter((row) => rowAt(grid.rows, row)?.kind !== 'group'),
        chosen.columns,
      );
    return true;
  }
  const opens = (key === 'Enter' || key === 'F2') && !modified && !altKey && !shiftKey;
  const typed = typedCharacter(event);
  const start = opens && editing.isNewRow(cursor.row) && !editing.canEdit(cursor);
  if (start) void editing.addRow();
  if (start || !editing.canEdit(cursor)) {
    if (
      host.editable &&
      cursor.column >= 0 &&
      editing.itemAt(cursor.row) !== undefined &&
      (key === 'F2' || typed?.trim())
    ) {
      editing.status.announce('gridReadOnly');
    }
    return start;
  }
  if (editing.isCheckBox(cursor.column)) {
    if (!opens && (typed !== ' ' || shiftKey)) return false;
    void session.toggle(cursor);
  } else if (opens) void session.open(cursor);
  else if (typed?.trim()) {
    void session.open(cursor, { typed: typedText(event, grid.columns[cursor.column]) });
    return session.draft?.field && !session.draft.field.editor.type ? 'pass' : true;
  } else return false;
  return true;
}

/** Returns whether the key belongs to editing, so that the rest of the grid leaves it alone. */
export function keydown<T>(editing: Editing<T>, event: KeyboardEvent): boolean {
  const { session, grid } = editing;
  const origin = event.composedPath()[0];
  const cell = grid.cellElement(grid.cursor);
  const inCell = !!cell && event.composedPath().includes(cell);
  if (inCell && isComposing(event)) return true;
  const writes = typedCharacter(event) ?? /^(Delete|Backspace)$/.exec(event.key);
  if (origin === cell && writes && editing.activeRow.openIfHidden() && session.draft?.isGone) {
    editing.queue.addText(typedCharacter(event) ?? '');
    event.preventDefault();
    return true;
  }
  const { draft } = session;
  let used: boolean | 'pass' = false;
  if (draft && (inCell || draft.isHidden)) {
    if (origin === cell) session.focusEditor();
    used = editorKey(editing, draft, event) || 'pass';
  } else if (inCell && editing.commands.keydown(event, cell)) used = true;
  else if (origin === cell || (historyKey(event) && grid.cursor.row >= 0 && grid.cursor.column < 0))
    used = cellKey(editing, event);
  if (used === true) event.preventDefault();
  return Boolean(used);
}
