// The things that a user does in a grid. Each task notes what was meant for which record.
import { expect } from '@open-wc/testing';
import { allByRole, textOf } from '../support/dom.js';
import { hover, mouseDown, mouseUp, pointIn, press } from '../support/input.js';
import { FIELDS } from './grid-application.js';
import { asText, GridModel, Screen } from './grid-model.js';
import { shown, User } from './user.js';

export class GridTasks {
  #serial = 100;
  /** Whether the task has a value that the application will refuse. It has one at most. */
  #hasRefusal = false;

  constructor(
    readonly world,
    readonly application,
    readonly harness,
    readonly page,
  ) {
    this.grid = harness.element;
    this.screen = new Screen(harness);
    this.model = new GridModel(application, this.screen);
    this.user = new User(world, () => this.#seesRefusal());
  }

  async perform(task) {
    const { application, world, screen } = this;
    Object.assign(application, { mayReorder: true, spared: [], creationError: undefined });
    this.#hasRefusal = false;
    if (screen.reachable('name').length < 3) {
      world.log(application.setFilter());
      await world.rest();
    }
    this.user.begin(task);
    await this[task]();
    if (screen.editor?.matches(':not(:focus)')) await this.user.click('the editor', screen.editor);
    if (screen.isEditing) await this.user.dismiss();
    this.model.verify();
  }

  /** Types along a row with Tab. The last value may be pasted. */
  async tab() {
    const { world, user, application } = this;
    const fields = FIELDS.slice(world.pick([0, 0, 1]), world.pick([2, 3]));
    const entries = fields.map((field) => this.#entry(field));
    const pasted = !this.#isRowMode && fields.length > 1 && world.chance(0.3) && entries.at(-1);
    if (pasted) await user.copy(this.page.textarea, asText(pasted.value));
    const id = await this.#clickCell(fields[0]);
    for (const entry of entries) {
      entry.id = id;
      if (entry === pasted) {
        if (await user.press('Control+v')) entry.typed = asText(entry.value);
        await user.wait();
        // A record that is not shown takes a paste into an editor, which the user then sees.
        if (this.screen.isEditing) await user.press('Enter');
        break;
      }
      // Once the user is typing, the row has to stay even if a script filters it out.
      await this.#type(entry, user.isScanner ? undefined : () => (application.spared = []));
      await user.press(entry === entries.at(-1) ? 'Enter' : 'Tab');
    }
    await this.#finish(this.#isRowMode ? [entries] : entries.map((entry) => [entry]));
  }

  /** Types along a row while the server fails some requests, and then tries those again. */
  async persist() {
    const { world, application, grid } = this;
    await this.#catchUp();
    application.mayFail = true;
    // The reason of a failed save would hide that of a failed load.
    this.#hasRefusal = true;
    await this.tab();
    application.mayFail = false;
    const [retry] = allByRole(grid, 'button', 'Retry');
    if (retry) await this.user.click('Retry', retry);
    await world.rest();
  }

  /** Types down a column with Enter. */
  async enter() {
    const sorted = this.grid.sort[0]?.by;
    const field = this.world.pick(['name', 'quantity'].filter((other) => other !== sorted));
    const ids = await this.#clickAbove(field, 3);
    const entries = ids.map((id) => ({ ...this.#entry(field), id }));
    for (const entry of entries) {
      await this.#type(entry);
      await this.user.press('Enter');
    }
    await this.#finish(entries.map((entry) => [entry]));
  }

  /** Leaves an editor by a click on another record, and types on there. */
  async click() {
    const entries = [];
    while (entries.length < 2 && (await this.user.pause())) {
      const entry = this.#entry(this.world.pick(FIELDS));
      entry.id = await this.#clickCell(entry.field, entries[0]?.id);
      if (!entry.id) break;
      entries.push(entry);
      await this.#type(entry);
    }
    await this.user.press('Enter');
    await this.#finish(entries.map((entry) => [entry]));
  }

  /** Leaves an editor by a click on the page's own button, below the grid. */
  async leave() {
    const { world, page, user } = this;
    const entry = this.#entry(world.pick(FIELDS));
    entry.id = await this.#clickCell(entry.field);
    await this.#type(entry);
    // A script that changes the number of rows moves the button by its own will.
    this.application.mayReorder = false;
    await world.rest();
    let clicks = 0;
    page.button.onclick = () => clicks++;
    world.log('click the button below the grid');
    await mouseDown(page.button);
    await user.pause();
    await mouseUp();
    expect(clicks, 'clicks that reached the button').to.equal(1);
    await this.#finish([[entry]]);
  }

  async add() {
    const { world, user, application, harness } = this;
    if (world.chance(0.2)) {
      application.creationError = `No new row ${this.#serial++}.`;
      this.#hasRefusal = true;
    }
    const id = application.nextId;
    const entries = FIELDS.map((field) => ({ ...this.#entry(field), id }));
    const row = harness.allRows.find((other) => textOf(other) === 'Add row');
    await user.click('the new row', row.querySelector('[aria-colindex="2"]'));
    for (const entry of entries) {
      await this.#type(entry);
      await user.press(entry === entries.at(-1) ? 'Enter' : 'Tab');
    }
    await this.#finish([entries]);
  }

  /** Pastes two rows of two cells. */
  async paste() {
    const { user, application } = this;
    const block = [0, 1].map(() => ['name', 'quantity'].map((field) => this.#entry(field)));
    const lines = block.map((line) => line.map(({ value }) => asText(value)).join('\t'));
    await user.copy(this.page.textarea, lines.join('\n'));
    const ids = await this.#clickAbove('name', 2);
    await user.press('Control+v');
    Object.assign(application, { mayReorder: true, spared: [] });
    await this.#finishBulk(ids.flatMap((id, at) => block[at].map((entry) => ({ ...entry, id }))));
  }

  /** Selects from one record to another, which a script may have moved meanwhile, and fills down. */
  async fill() {
    const { world, user, application, screen } = this;
    const field = world.pick(['name', 'quantity']);
    await this.#catchUp();
    const anchor = await this.#clickCell(field);
    await user.wait();
    application.mayReorder = false;
    const rows = screen.reachable(field);
    const from = rows.findIndex(({ id }) => id === anchor);
    const others = rows.filter((_, at) => at !== from && Math.abs(at - from) < 4);
    if (from < 0 || !others.length) return;
    const end = world.pick(others);
    const to = rows.indexOf(end);
    const [source, ...targets] = rows.slice(Math.min(from, to), Math.max(from, to) + 1);
    if (from < to && world.chance(0.5)) {
      world.log(`drag the fill handle to ${end.id}`);
      const { right, bottom } = source.cells[field].getBoundingClientRect();
      const target = pointIn(end.cells[field]);
      await mouseDown([right - 4, bottom - 4]);
      await hover(target);
      await user.pause();
      await mouseUp();
    } else {
      await user.click(`the ${field} of ${end.id}`, end.cells[field], ['Shift']);
      await user.press('Control+d');
    }
    Object.assign(application, { mayReorder: true, spared: [] });
    const value = this.model.records.get(source.id)[field];
    await this.#finishBulk(targets.map(({ id }) => ({ id, field, value, isDue: true })));
  }

  /** Nobody else writes to these fields, so there is never a reason to refuse an undo. */
  async undo() {
    const { world, application, model } = this;
    if (!model.history.length) await this.perform('tab');
    if (!model.history.length) return;
    this.user.begin('undo');
    if (world.chance(0.5)) {
      world.log(application.sort());
      await world.rest({ background: world.chance(0.5) });
    }
    await this.#clickCell('name');
    await this.user.press('Control+z');
    model.undo();
    await this.user.wait();
  }

  /** Takes a value back at once, without waiting for its check. */
  async regret() {
    this.#hasRefusal = true;
    const entry = this.#entry('name');
    await this.#clickCell('name');
    await this.#type(entry);
    await this.user.press('Enter');
    await this.user.press('Control+z');
    await this.user.wait();
  }

  /** Other records take over the keys in the middle of a word, which must not reach them. */
  async outstay() {
    const { typed } = await this.#typeAcross('other records take over the keys', () =>
      this.application.loadOtherData(),
    );
    expect(this.screen.messages, 'the reason').not.to.equal('');
    expect(this.screen.holds(typed), `whether ${typed} is kept`).to.equal(true);
    await this.user.dismiss();
  }

  /** The record gets another name in the middle of a word. Only the user knows if it is the same. */
  async decide() {
    const { world, user, screen } = this;
    const entry = await this.#typeAcross('the key may now name another record', (id) =>
      this.application.rename(id, `Other ${this.#serial++}`),
    );
    expect(screen.messages, 'the question').not.to.equal('');
    expect(screen.editor?.value, 'the text that is kept').to.equal(entry.typed);
    this.model.verifyRecords();
    if (world.chance(0.3)) return;
    world.log('press Control+Enter');
    await press('Control+Enter');
    await user.wait();
    this.model.account([{ ...entry, isDue: true }], () => false);
  }

  /** Selects from a row to one that is many pages further down. */
  async select() {
    const { world, user, application, screen, harness, grid } = this;
    world.log(application.setFilter());
    await this.#catchUp();
    application.mayReorder = false;
    const indexOf = ({ cells }) => cells.name.closest('[role=row]').ariaRowIndex;
    const scrollTo = async (top) => {
      await harness.scrollTo({ top });
      await world.rest();
      return screen.reachable('name')[1];
    };
    const first = await scrollTo(0);
    const from = indexOf(first);
    await user.click(first.id, first.cells.name);
    const last = await scrollTo(harness.table.scrollHeight);
    const count = indexOf(last) - from + 1;
    await user.click(last.id, last.cells.name, ['Shift']);
    await user.wait();
    expect(grid.selectedKeys.length, 'selected rows').to.equal(count);
    await scrollTo(0);
  }

  get #isRowMode() {
    return this.grid.editMode === 'row';
  }

  #seesRefusal() {
    const { application, screen } = this;
    if (!this.#hasRefusal) return false;
    const { messages } = screen;
    if (application.creationError) return messages.includes(application.creationError);
    return /That is taken|The check failed/.test(messages) && screen.isEditing;
  }

  /** A value that no record has held, and that is no part of another. */
  #entry(field) {
    const { world, application } = this;
    const serial = this.#serial++;
    const value = { note: `a ${serial}`, name: `Y${serial}`, quantity: serial + 0.5 }[field];
    if (!this.#hasRefusal && world.chance(0.08)) {
      const fates = application.validator ? ['invalid', 'unchecked', 'unsaved'] : ['unsaved'];
      application.fates.set(value, world.pick(fates));
      world.log(`(${value} will be ${application.fates.get(value)})`);
      this.#hasRefusal = true;
    }
    return { field, value };
  }

  async #type(entry, afterKey?) {
    entry.typed = await this.user.type(asText(entry.value), afterKey);
  }

  /** Types a name and Enter, with a change of the data after the second key. */
  async #typeAcross(what, change) {
    const { world, user, application, model } = this;
    await world.rest({ background: true });
    this.#hasRefusal = true;
    const entry = this.#entry('name');
    entry.id = await this.#clickCell('name');
    application.mayReorder = false;
    user.isHeedless = true;
    await this.#type(entry, (keys) => {
      if (keys !== 2) return;
      world.log(`  ${what}`);
      change(entry.id);
      model.reset();
    });
    await user.press('Enter');
    await user.wait();
    return entry;
  }

  /** Clicks a cell of some record, and gives the application a moment. Resolves to the id. */
  async #clickCell(field, except?) {
    const { world, user, application } = this;
    const rows = this.screen.reachable(field).filter(({ id }) => id !== except);
    // Going back to a record finds what an earlier edit has left behind.
    const again = world.chance(0.4) && rows.find(({ id }) => this.model.history.at(-1)?.has(id));
    const row = again || world.pick(rows);
    if (!row) return undefined;
    application.spared.push(row.id);
    await user.click(`the ${field} of ${row.id}`, row.cells[field]);
    if (!except) await world.pass(300);
    return row.id;
  }

  /** Brings a server's order up to date, so that the next poll moves no row. */
  async #catchUp() {
    if (!this.grid.dataSource) return;
    await this.world.rest({ background: true });
    this.application.poll();
    await this.world.rest();
  }

  /** Clicks a cell, and resolves to the ids from there down. Scripts keep that order for now. */
  async #clickAbove(field, count) {
    const { world, screen } = this;
    await this.#catchUp();
    this.application.mayReorder = false;
    const rows = screen.reachable(field);
    const row = world.pick(rows.slice(0, Math.max(1, rows.length - count)));
    await this.user.click(`the ${field} of ${row.id}`, row.cells[field]);
    await world.rest();
    const ids = screen.rows.map(({ id }) => id);
    return ids.slice(ids.indexOf(row.id)).slice(0, count);
  }

  /** Waits, and accounts for what was typed. Each list of entries is one undo step. */
  async #finish(steps) {
    const { screen } = this;
    await this.user.wait({ background: this.#hasRefusal });
    const isRefused = ({ typed }) => !!screen.messages && screen.holds(typed);
    for (const step of steps) {
      const entries = step.filter(({ typed }) => typed);
      for (const entry of entries) entry.isDue = !this.#hasRefusal;
      this.model.account(entries, isRefused);
    }
  }

  async #finishBulk(entries) {
    await this.user.wait({ background: this.#hasRefusal });
    for (const entry of entries) entry.isDue = !this.#hasRefusal;
    this.model.account(entries, () => shown(this.grid, 'edit-bar').includes('Skipped'));
  }
}
