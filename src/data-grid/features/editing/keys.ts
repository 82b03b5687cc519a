import { isComposing } from '../../../element/events.js';
import { enterKey, enterText, typedCharacter } from '../../../element/text-entry.js';
import { findRow, rowAt } from '../../../rows/rows.js';
import { valuesOf } from '../../values/column-values.js';
import { typedText } from '../../values/number-pad.js';
import { areaBetween, span } from '../cells/area.js';
import type { CellWriter } from '../cells/points.js';
import type { Draft } from './draft.js';
import { canEdit, nextColumn, nextInRow } from './editable.js';
import type { EditingParts } from './parts.js';
import { isCheckBox } from './toggle.js';

const CLEARING_KEY = /^(Delete|Backspace)$/;

/** `used` ends a key; `pass` keeps it from the rest of the grid, and lets an editor have it. */
export type KeyOutcome = 'used' | 'pass' | undefined;

/** Commits, then goes to the next row or, `across`, to the next cell that can be edited. */
function commitAndMove(parts: EditingParts, draft: Draft, step: 1 | -1, across: boolean): void {
  const { grid, cells, store, rules, queue, activeRow, session } = parts;
  // The neighbour is noted first, since under a sort the edited row may move away from it.
  // The cursor of a hidden row is already on the row that followed it.
  const from = draft.row < 0 ? cells.cursor.row - Number(step > 0) : draft.row;
  const next = findRow(grid.rows, from + step, step, ({ kind }) => kind !== 'group');
  const neighbour = rowAt(grid.rows, next);
  const edge = step > 0 ? -1 : cells.columns.length;
  void session.commit((cell) => {
    if (draft.isNew) {
      grid.viewport.scrollTo(cell.row);
      grid.updateNow();
      const row = grid.rows.count;
      return cells.focus(nextInRow(parts, { row, column: -1 }, 1) ?? { ...cell, row });
    }
    const item = store.current(draft.seen) ?? draft.seen;
    const isWritable = (at: number): boolean => !rules.isReadOnly(cells.columns[at], item);
    const column =
      across && !draft.wholeRow ? nextColumn(parts, cell.column, step, isWritable) : -1;
    if (column >= 0) {
      cells.moveTo({ row: cell.row, column });
      activeRow.hold(item, true);
      cells.clearRange();
      return grid.updateNow();
    }
    // A row that had not arrived is known by its place alone.
    const isKnown = neighbour && neighbour.kind !== 'placeholder';
    const row = isKnown ? grid.rows.indexOf(neighbour.key) : next < grid.rows.count ? next : -1;
    if (row < 0) {
      if (neighbour) queue.refuseForRow();
      activeRow.hold(item);
      return cells.focus(cell);
    }
    cells.focus((across && nextInRow(parts, { row, column: edge }, step)) || { ...cell, row });
  }, !across);
}

/** An Enter with which an editor has picked a single value ends the edit as well. */
export function afterEditorKey(parts: EditingParts, draft: Draft, event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !event.defaultPrevented || draft.wholeRow) return;
  const picked = draft.pendingEntry ? { value: draft.editorValue } : draft.field?.editor.read();
  if (picked && picked.error === undefined && !Array.isArray(picked.value))
    commitAndMove(parts, draft, 1, false);
}

/** A key for the open edit. Returns whether the editor must not get it. */
function draftKey(parts: EditingParts, draft: Draft, event: KeyboardEvent): boolean {
  const { session } = parts;
  const { key, shiftKey, altKey } = event;
  const editor = draft.field?.editor;
  const step = shiftKey ? -1 : 1;
  if (key === 'Enter' && (event.ctrlKey || event.metaKey)) session.confirmRecord();
  if (key === 'Escape') session.cancel();
  else if (key === 'Enter' && altKey && editor?.element.localName === 'textarea') {
    const field = editor.element as HTMLTextAreaElement;
    field.setRangeText('\n', field.selectionStart, field.selectionEnd, 'end');
  } else if (key === 'Enter') commitAndMove(parts, draft, step, false);
  else if (key === 'Tab') {
    const next = draft.wholeRow && nextInRow(parts, draft.cell, step);
    if (next) void session.open(next);
    else commitAndMove(parts, draft, step, true);
  } else if (key === 'ArrowDown' && altKey && editor?.pick) editor.pick();
  else if (/^Arrow(Up|Down)$/.test(key) && session.isTyping && editor?.type && !draft.wholeRow) {
    commitAndMove(parts, draft, key === 'ArrowUp' ? -1 : 1, false);
  } else return draft.isHidden && typeIntoHidden(parts, draft, event);
  return true;
}

/** A key for an editor that is not drawn. The bar below the rows shows its text. */
function typeIntoHidden({ grid }: EditingParts, { field }: Draft, event: KeyboardEvent): boolean {
  if (!field) return false;
  const { element } = field.editor;
  const text = typedCharacter(event) && typedText(event, valuesOf(field.values));
  const isEntered = text ? enterText(element, text) : enterKey(element, event);
  if (text && !isEntered) grid.live.announce(grid.words.say('notEntered', { text }));
  return isEntered || !!text;
}

/** Takes the keys of an open edit, and those meant for a record that is no longer shown. */
export function editorKey(parts: EditingParts, event: KeyboardEvent): KeyOutcome {
  const { cells, session, state } = parts;
  const cell = cells.cursorElement;
  const path = event.composedPath();
  const inCell = !!cell && path.includes(cell);
  if (inCell && isComposing(event)) return 'pass';
  const typed = typedCharacter(event);
  const writes = path[0] === cell && (typed ?? CLEARING_KEY.test(event.key));
  if (writes && session.openIfHidden() && state.draft?.isGone) {
    session.queueText(typed ?? '');
    return 'used';
  }
  const { draft } = state;
  if (!draft || !(inCell || draft.isHidden)) return undefined;
  if (path[0] === cell) state.focusEditor();
  return draftKey(parts, draft, event) ? 'used' : 'pass';
}

/** A key on the focused cell that clears it, flips it or opens its editor. */
export function cellKey(parts: EditingParts, writer: CellWriter, event: KeyboardEvent): KeyOutcome {
  const { grid, cells, words, session, state } = parts;
  if (event.composedPath()[0] !== cells.cursorElement) return undefined;
  const { key, shiftKey } = event;
  const { cursor } = cells;
  const { editable } = grid.props;
  const isPlain = !event.ctrlKey && !event.metaKey && !shiftKey;
  if (editable && cursor.row >= 0 && CLEARING_KEY.test(key) && isPlain) {
    // Selected rows are not cleared: a user who presses Delete on them means to remove them.
    const area = cells.range ?? areaBetween(cursor, cursor);
    const rows = cells.rowsIn(area);
    if (rows) writer.clear({ rows, columns: span(area.left, area.right) });
    return 'used';
  }
  const opens = isOpeningKey(event);
  const typed = typedCharacter(event);
  if (!canEdit(parts, cursor)) {
    if (editable && cells.itemAt(cursor.row) !== undefined && (key === 'F2' || typed?.trim()))
      grid.live.announce(words.say('gridReadOnly'));
    return undefined;
  }
  const values = cells.columns[cursor.column];
  if (isCheckBox(values)) {
    if (!opens && (typed !== ' ' || shiftKey)) return undefined;
    void session.toggle(cursor);
  } else if (opens) void session.open(cursor);
  else if (typed?.trim()) {
    void session.open(cursor, { typed: typedText(event, valuesOf(values)) });
    if (state.draft?.field && !state.draft.field.editor.type) return 'pass';
  } else return undefined;
  return 'used';
}

export function isOpeningKey({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  return (key === 'Enter' || key === 'F2') && !ctrlKey && !metaKey && !altKey && !shiftKey;
}
