// How editing looks: the editor in its cell, a draft in its row, and the bar below the rows.
import { html, nothing, type TemplateResult } from 'lit';
import { ALERT, icon } from '../../../element/icons.js';
import type { CellDecorator, RowView } from '../../core/points.js';
import { columnId, storedItem } from '../cells/cells.js';
import type { Values } from '../cells/points.js';
import type { Draft } from './draft.js';
import { warningOf } from './messages.js';
import type { EditingParts } from './parts.js';

function draftIn({ cells, state: { draft } }: EditingParts, view: RowView): Draft | undefined {
  return draft && draft.row >= 0 && draft.row === cells.rowOf(view) ? draft : undefined;
}

export function decorateRow(parts: EditingParts, view: RowView): void {
  const draft = draftIn(parts, view);
  if (!draft) return;
  view.item = draft.item;
  if (draft.wholeRow && draft.error) view.classes += ' edit-invalid';
}

export function cellDecorator(parts: EditingParts, values: Values): CellDecorator | undefined {
  const { grid, cells, rules, state } = parts;
  if (!grid.props.editable && !cells.hasNewRow && !state.draft) return undefined;
  return (cell, view) => {
    const stored = storedItem(view);
    if (stored === undefined && !cells.isNewRow(cells.rowOf(view))) return;
    cell.editable = !rules.isReadOnly(values, stored, view.item);
    cell.readOnly = !cell.editable && grid.props.editable;
    const draft = draftIn(parts, view);
    if (draft?.field && columnId(draft.field.values) === columnId(values)) {
      cell.invalid = !!draft.error;
      cell.classes += draft.error ? ' edit-open edit-refused' : ' edit-open';
      cell.content = html`<div class="edit-field">
        ${draft.field.editor.content}${state.pending && html`<i class="spinner"></i>`}
      </div>`;
    } else if (cell.editable && draft?.wholeRow) cell.classes += ' edit-frame edit-writable';
  };
}

/** The bar of a row's draft, of an edit that needs a warning, or of values that are being checked. */
export function renderBar(parts: EditingParts): TemplateResult | undefined {
  const { grid, bar, words, queue, session, state } = parts;
  const { draft } = state;
  const warning = draft && warningOf(parts, draft, queue.text);
  if (draft && (draft.wholeRow || warning)) {
    const note = [warning, bar.message].filter(Boolean).join(' ');
    const save = (): void => {
      session.confirmRecord();
      void queue.settled().then(() => session.commit(undefined, true));
    };
    return html`<div class=${note ? 'edit-bar edit-note' : 'edit-bar'} part="edit-bar">
      ${note ? icon(ALERT) : nothing}<span>${note || words.say('gridRowHint')}</span>
      <div class="edit-actions">
        <button class="button" tabindex="-1" @click=${() => session.cancel()}>
          ${draft.isGone ? grid.words.say('close') : words.say('gridCancel')}
        </button>
        <button class="button edit-save" tabindex="-1" ?hidden=${draft.isGone} @click=${save}>
          ${words.say('gridSave')}
        </button>
      </div>
    </div>`;
  }
  if (!state.pendingWrite) return undefined;
  return html`<div class="edit-bar" part="edit-bar">
    <i class="spinner"></i><span>${words.say('gridChecking')}</span>
  </div>`;
}
