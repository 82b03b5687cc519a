// Each code that a user enters in a combo box becomes its value, or is visibly refused, and nothing
// else is picked or added, however busy the application is.
import { expect } from '@open-wc/testing';
import { mount } from '../support/combo-box.js';
import { deepFreeze } from '../support/dom.js';
import { press } from '../support/input.js';
import { User } from './user.js';
import { scene } from './world.js';

const SEEDS = 3;

/** K14 is a part of K142, so that a pick made on half the text, or on an old reply, is wrong. */
const CODES = Array.from({ length: 300 }, (_, index) => `K${index + 1}`);

class Application {
  /** The codes for which `createItem` or `dataSource` fails. */
  failing = new Set();
  created = [];
  #polls = 0;

  constructor(
    readonly world,
    readonly box,
    readonly isRemote,
  ) {
    if (!isRemote) box.items = this.#items(CODES);
    this.render();
    world.disturbances = {
      poll: () => this.poll(),
      sort: () => this.sort(),
      render: () => this.render(),
    };
  }

  poll() {
    this.#polls++;
    if (this.isRemote) this.box.refresh();
    else this.box.items = this.#items(this.box.items.map(({ name }) => name));
    return 'a poll replaces the items';
  }

  sort() {
    const direction = this.world.pick(['asc', 'desc']);
    this.box.sort = [{ by: 'name', direction }];
    return `a script sorts ${direction}`;
  }

  render() {
    this.box.itemLabel = (item) => item.name;
    this.box.createItem = (code) => {
      if (!this.failing.has(code)) this.created.push(code);
      return this.#answer(`createItem(${code})`, code, () => this.#items([code])[0]);
    };
    if (this.isRemote) this.box.dataSource = (request) => this.#page(request);
    return 'callbacks are made anew';
  }

  #items(codes) {
    const seen = new Date(Date.UTC(2025, 2, 4, 9, 0, this.#polls)).toISOString();
    return deepFreeze(codes.map((name) => ({ id: `#${name}`, name, seen })));
  }

  #page({ start, count, filter, sort }) {
    const codes = [...CODES, ...this.created].filter((code) => code.includes(filter));
    if (sort[0]?.direction === 'desc') codes.reverse();
    const page = { items: this.#items(codes.slice(start, start + count)), total: codes.length };
    return this.#answer(`dataSource("${filter}", from ${start})`, filter, () => page);
  }

  #answer(question, code, answer) {
    return this.world.later(question, () => {
      if (this.failing.has(code)) throw new Error(`${code} has failed.`);
      return answer();
    });
  }
}

class Tasks {
  tally = { entered: 0, landed: 0, due: 0 };
  /** The codes that must be the value, and those that must have been created. */
  #picked = [];
  #created = [];
  #used = new Set();

  constructor(
    readonly world,
    readonly application,
    readonly box,
    readonly textarea,
  ) {
    this.user = new User(world, () =>
      [...application.failing].some((code) => this.#messages.includes(code)),
    );
  }

  async perform(task) {
    const { user, box, world } = this;
    user.begin(task);
    await this[task]();
    expect(this.#value.join(), 'the value').to.equal(this.#picked.join());
    expect(this.application.created.join(), 'the new items').to.equal(this.#created.join());
    this.application.failing.clear();
    if (box.isOpen) await press('Escape');
    await world.rest();
  }

  /** With several values, one code follows another. */
  async enter() {
    await this.#enter(this.box.element.multiple ? [this.#code(), this.#code()] : [this.#code()]);
  }

  async add() {
    await this.#enter([`N${100 + this.tally.entered}`]);
  }

  async tab() {
    await this.#enter([this.#code()], 'Tab');
  }

  async paste() {
    const code = this.#code();
    await this.user.copy(this.textarea, code);
    await this.#enter([code], 'Enter', async () => (await this.user.press('Control+v')) && code);
  }

  get #value() {
    return [this.box.element.value ?? []].flat().map((key) => key.slice(1));
  }

  get #messages() {
    return `${this.box.status} ${this.box.message}`;
  }

  #code() {
    const code = this.world.pick(CODES.slice(9).filter((other) => !this.#used.has(other)));
    this.#used.add(code);
    return code;
  }

  async #enter(codes, key = 'Enter', write = (code) => this.user.type(code)) {
    const { world, application, user, box, tally } = this;
    const canFail = application.isRemote || !CODES.includes(codes[0]);
    const fails = canFail && world.chance(0.15);
    if (fails) {
      application.failing.add(codes.at(-1));
      world.log(`(${codes.at(-1)} will fail)`);
    }
    await user.click('the field', box.field);
    await press('Control+a');
    const entries = [];
    for (const code of codes) {
      entries.push({ code, typed: await write(code) });
      await user.press(key);
    }
    await user.wait();
    for (const { code, typed } of entries.filter((entry) => entry.typed)) {
      tally.entered++;
      if (!fails) tally.due++;
      if (this.#value.includes(code)) {
        tally.landed++;
        this.#picked = box.element.multiple ? [...this.#picked, code] : [code];
        if (!CODES.includes(code)) this.#created.push(code);
      } else if (!this.#messages.includes(typed)) {
        throw new Error(
          `"${typed}" is not the value, and was not visibly refused. ` +
            `Messages: "${this.#messages}". Text: "${box.text}". Value: ${this.#value}.`,
        );
      }
    }
  }
}

function comboScene(name, attributes, isRemote, tasks) {
  scene(name, SEEDS, async (world) => {
    const box = await mount(
      `<x-combo-box label="Part" style="width: 700px" ${attributes}></x-combo-box>
      <textarea aria-label="Notes"></textarea>`,
    );
    world.control = box.element;
    const application = new Application(world, box.element, isRemote);
    await world.rest();
    const user = new Tasks(world, application, box, box.element.nextElementSibling);
    for (const task of world.shuffle(tasks)) await user.perform(task);
    return user.tally;
  });
}

describe('a combo box in a busy world', () => {
  const tasks = ['enter', 'enter', 'paste', 'add'];
  comboScene('local items', 'allow-add', false, [...tasks, 'tab']);
  comboScene('several local items', 'allow-add multiple', false, tasks);
  comboScene('remote items', 'allow-add', true, [...tasks, 'tab']);
  comboScene('several remote items', 'allow-add multiple', true, tasks);
});
