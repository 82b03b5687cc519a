// What the grid's records must hold, worked out from what the user did and saw.
import { expect } from '@open-wc/testing';
import { allByPart, allByRole, textOf } from '../support/dom.js';
import { FIELDS } from './grid-application.js';
import { isReachable, shown } from './user.js';

const BLANK = { note: '', name: '', quantity: null, shelf: 'top' };

/** A value as a German reads and types it. */
export const asText = (value) =>
  typeof value === 'number' ? String(value).replace('.', ',') : (value ?? '');

const describe = (record) =>
  record && JSON.stringify([...FIELDS, 'shelf'].map((field) => record[field]));

/** What a user can read off the grid. Records are told by their Id column. */
export class Screen {
  constructor(readonly harness) {}

  /** The drawn records, from the top. */
  get rows() {
    return this.harness.rows.flatMap((row) => {
      const [id, ...cells] = [...row.querySelectorAll('[aria-colindex]')];
      const key = id && /^R\d+$/.exec(textOf(id))?.[0];
      if (!key) return [];
      return { id: key, cells: Object.fromEntries(FIELDS.map((field, at) => [field, cells[at]])) };
    });
  }

  reachable(field) {
    return this.rows.filter(({ cells }) => isReachable(cells[field]));
  }

  get editor() {
    return allByPart(this.harness.element, 'editor')[0];
  }

  /** The edit of a record that cannot be shown goes on in the bar. */
  get isEditing() {
    return !!this.editor || allByRole(this.harness.element, 'button', 'Cancel').length > 0;
  }

  get messages() {
    return shown(this.harness.element, 'validation-message', 'edit-bar', 'error');
  }

  /** Whether the text is still there to be read: in the editor, a draft's cell or a message. */
  holds(text) {
    return this.editor?.value === text || textOf(this.harness.element).includes(text.trim());
  }
}

export class GridModel {
  tally = { entered: 0, landed: 0, due: 0 };
  /** For each step that can be undone, the records as they were before it. */
  history = [];

  constructor(
    readonly application,
    readonly screen,
  ) {
    this.reset();
  }

  reset() {
    this.records = new Map(this.application.records.map((record) => [record.id, record]));
    this.history = [];
  }

  /**
   * Takes the entries of one undo step, each `{ id, field, value, typed, isDue }`. Each must be in
   * its record, or else `isRefused(entry)` must find the refusal on the screen.
   */
  account(entries, isRefused) {
    const { application, records, tally, screen } = this;
    const before = new Map();
    for (const entry of entries) {
      const { id, field, value, isDue } = entry;
      const stored = application.records.find((record) => record.id === id)?.[field];
      tally.entered++;
      if (isDue) tally.due++;
      if (stored === value) {
        expect(application.fates.get(value), `the fate of the stored ${value}`).to.equal(undefined);
        tally.landed++;
        if (records.get(id)?.[field] === value) continue;
        if (!before.has(id)) before.set(id, records.get(id));
        records.set(id, { ...BLANK, ...records.get(id), id, [field]: value });
        continue;
      }
      const reason = application.unsaved.get(value);
      if (reason ? screen.messages.includes(reason) : isRefused(entry)) continue;
      throw new Error(
        `"${entry.typed ?? value}" is not in the ${field} of ${id}, and was not visibly refused. ` +
          `Messages: "${screen.messages}". Editor: ${screen.editor?.value}. ${this.#differences()}`,
      );
    }
    if (before.size) this.history.push(before);
  }

  undo() {
    for (const [id, record] of this.history.pop()) {
      if (record) this.records.set(id, record);
      else this.records.delete(id);
    }
  }

  /** Nothing else has changed, and the screen shows what is stored. */
  verify() {
    const { application, records, screen } = this;
    this.verifyRecords();
    for (const { id, cells } of screen.rows) {
      const texts = FIELDS.map((field) => textOf(cells[field]));
      const stored = FIELDS.map((field) => asText(records.get(id)?.[field]));
      expect(texts.join('|'), `what ${id} shows`).to.equal(stored.join('|'));
    }
    const stale = application.records.filter(
      ({ id, seen }) => seen && seen !== application.seen && id < 'R9000',
    );
    expect(stale, 'records that lost what the last poll brought').to.eql([]);
  }

  verifyRecords() {
    const differences = this.#differences();
    if (differences) throw new Error(`${differences} Messages: "${this.screen.messages}".`);
  }

  #differences() {
    const { records } = this.application;
    const actual = new Map(records.map((record) => [record.id, record]));
    if (actual.size < records.length) return 'A record is there twice.';
    return [...new Set([...this.records.keys(), ...actual.keys()])]
      .map((id) => [id, describe(actual.get(id)), describe(this.records.get(id))])
      .filter(([, is, should]) => is !== should)
      .map(([id, is, should]) => `${id} holds ${is} in place of ${should}.`)
      .join(' ');
  }
}
