import { html } from 'lit';
import { isObject } from '../../collection-view/accessor.js';
import { icon, PLUS } from '../../element/icons.js';
import { checkMark } from '../../element/list/check-mark.js';
import type { ColumnValues } from '../values/column-values.js';
import type { Editing } from './editing.js';
import type { CellState, RowState } from './host.js';
import { contains, type Area } from './range.js';
import { columnId, isNamed, type Fault } from './rules.js';
import { isPromise, run } from './task.js';

const PLAIN: CellState = { readOnly: false, inRange: false, invalid: false, classes: '' };
const NO_FAULTS: Fault[] = [];

function edges(area: Area, row: number, column: number): string {
  const side = (name: string, touches: boolean): string => (touches ? ` edit-${name}` : '');
  return (
    side('top', row === area.top) +
    side('bottom', row === area.bottom) +
    side('start', column === area.left) +
    side('end', column === area.right)
  );
}

/** Tells the grid how editing makes each row and cell look. It runs for everything drawn. */
export class Appearance<T> {
  private faults = new WeakMap<object, Fault[]>();
  private validator?: unknown;

  constructor(private readonly editing: Editing<T>) {}

  forgetFaults(): void {
    this.faults = new WeakMap();
  }

  row(index: number, stored: T | undefined): RowState<T> {
    const { session, writer, store, rules } = this.editing;
    const draft = session.draft?.row === index ? session.draft : undefined;
    const state: RowState<T> = {
      index,
      stored,
      item: draft?.item ?? stored,
      locked: false,
      classes: '',
    };
    if (draft?.wholeRow && draft.error) state.classes = 'edit-invalid';
    if (stored === undefined) return state;
    state.locked = rules.isLocked(stored);
    const key = writer.saving.size + writer.rejected.size ? store.keyOf(stored) : state;
    const rejection = writer.rejected.get(key);
    state.error =
      rejection ??
      (this.faultsOf(stored)
        .map(({ message }) => message)
        .join(' ') ||
        undefined);
    if (state.error) state.classes = 'edit-invalid';
    if (writer.saving.has(key)) state.classes += ' edit-saving';
    return state;
  }

  cell(row: RowState<T>, column: number): CellState {
    const { host, grid, session, range, rules, pointer } = this.editing;
    const { index, item, stored } = row;
    const values = grid.columns[column];
    const { area } = range;
    const isPlain = !host.editable && stored !== undefined && !area && !row.error;
    if (isPlain && values.type !== 'boolean' && !values.column.commands) return PLAIN;

    const readOnly = rules.isReadOnly(values, stored, item);
    const inRange = contains(area, index, column);
    const invalid =
      !!row.error && this.faultsOf(stored).some(({ field }) => isNamed(values, field));
    const state: CellState = { readOnly: readOnly && host.editable, inRange, invalid, classes: '' };
    const { draft, pending } = session;
    if (draft?.field && draft.row === index && columnId(draft.field.values) === columnId(values)) {
      const content = html`<div class="edit-field">
        ${draft.field.editor.content}${pending && html`<i class="spinner"></i>`}
      </div>`;
      return {
        ...state,
        invalid: !!draft.error,
        classes: draft.error ? 'edit-open edit-wrong' : 'edit-open',
        content,
      };
    }
    if (invalid) state.classes += ' edit-wrong';
    if (!readOnly && draft?.wholeRow && draft.row === index) state.classes += ' edit-writable';
    if (area && inRange) state.classes += ` edit-range${edges(area, index, column)}`;
    else if (pointer.filling && contains(pointer.filling, index, column)) {
      state.classes += ` edit-filling${edges(pointer.filling, index, column)}`;
    }
    if (host.editable && !draft && stored !== undefined && grid.selectsRanges) {
      const corner = area ? { row: area.bottom, column: area.right } : grid.cursor;
      if (corner.row === index && corner.column === column) state.classes += ' edit-corner';
    }
    if (item !== undefined) state.content = this.content(values, item, row, readOnly);
    else
      state.content = column
        ? ''
        : html`<span class="edit-prompt">${icon(PLUS)}${grid.words.say('gridAddRow')}</span>`;
    return state;
  }

  private content(values: ColumnValues<T>, item: T, row: RowState<T>, readOnly: boolean): unknown {
    const { commands, render, format } = values.column;
    if (commands)
      return row.stored === undefined ? '' : this.editing.commands.render(commands, row.stored);
    if (values.type !== 'boolean' || render || typeof format === 'function') return undefined;
    const checked = this.editing.host.problems.guard(
      (of: T) => values.isChecked(values.read(of)),
      false,
    )(item);
    return html`<span
      class="edit-check"
      role="checkbox"
      aria-label=${this.editing.grid.headerOf(values)}
      aria-checked=${checked}
      aria-readonly=${readOnly}
      >${checkMark(checked)}</span
    >`;
  }

  /** `validateRow` runs once for each version of a row that is drawn. */
  private faultsOf(item: T | undefined): Fault[] {
    const { host, rules } = this.editing;
    if (!host.validateRow || !isObject(item)) return NO_FAULTS;
    if (this.validator !== host.validateRow) this.forgetFaults();
    this.validator = host.validateRow;
    const { faults } = this;
    if (!faults.has(item)) {
      const found = run(rules.checkRow(item, (thrown) => host.problems.reportOnce(thrown)));
      faults.set(item, isPromise(found) ? NO_FAULTS : found);
      if (isPromise(found)) {
        void found.then((late) => {
          faults.set(item, late ?? NO_FAULTS);
          if (late?.length) host.requestUpdate();
        });
      }
    }
    return faults.get(item) as Fault[];
  }
}
