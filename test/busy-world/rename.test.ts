// Each name that a user types in a tree ends whole on the node that they were looking at, or is
// visibly refused, and no other node changes, however busy the application is.
import { expect, fixture } from '@open-wc/testing';
import '../../src/tree-view/index.js';
import { allByPart, allByRole, deepFreeze, textOf } from '../support/dom.js';
import { isReachable, shown, User } from './user.js';
import { scene } from './world.js';

const SEEDS = 5;
const TASKS = ['rename', 'rename', 'arrow', 'arrow', 'click', 'undo', 'outstay'];
const NAMES = ['Ash', 'Birch', 'Cedar', 'Elm', 'Fir', 'Hazel', 'Larch', 'Oak'];

const makeNodes = (edition = '') =>
  NAMES.map((name, id) => ({
    id,
    name: name + edition,
    parent: id % 4 ? id - (id % 4) : null,
    rank: (id * 3) % 8,
  }));

class Application {
  /** What the check says of a name, if not that it is fine: `invalid` or `unchecked`. */
  fates = new Map();
  mayReorder = true;
  /** The nodes that a filter must let pass. */
  spared = [];
  #polls = 0;

  constructor(
    readonly world,
    readonly tree,
  ) {
    this.show(makeNodes());
    tree.expandedKeys = [0, 4];
    this.render();
    world.disturbances = {
      poll: () => this.show(tree.items),
      sort: () => this.mayReorder && this.sort(),
      filter: () => this.mayReorder && this.filter(),
      render: () => this.render(),
    };
  }

  get names() {
    return this.tree.items.map(({ name }) => name);
  }

  show(nodes) {
    const seen = new Date(Date.UTC(2025, 2, 4, 9, 0, this.#polls++)).toISOString();
    this.tree.items = deepFreeze(nodes.map((node) => ({ ...node, seen })));
    return 'a poll replaces the items';
  }

  sort() {
    const sort = {
      by: this.world.pick(['id', 'rank']),
      direction: this.world.pick(['asc', 'desc']),
    };
    this.tree.sort = [sort];
    return `a script sorts by ${sort.by} ${sort.direction}`;
  }

  filter() {
    const hidden = this.world.pick([1, 2, 3, 5, 6, 7].filter((id) => !this.spared.includes(id)));
    this.tree.filter = ({ id }) => id !== hidden;
    return `a script filters out node ${hidden}`;
  }

  render() {
    this.tree.itemLabel = (node) => node.name;
    this.tree.validateLabel = (name) =>
      this.world.later(`validateLabel(${name})`, () => {
        if (this.fates.get(name) === 'unchecked') throw new Error('The check failed.');
        return this.fates.has(name) ? 'That is taken.' : undefined;
      });
    return 'callbacks are made anew';
  }
}

class Tasks {
  tally = { entered: 0, landed: 0, due: 0 };
  /** What each node must be called, and the same before each step that can be undone. */
  #names;
  #history = [];
  #serial = 100;
  #hasRefusal = false;

  constructor(
    readonly world,
    readonly application,
    readonly tree,
  ) {
    this.#names = application.names;
    this.user = new User(world, () => this.#editor?.ariaInvalid === 'true');
  }

  async perform(task) {
    Object.assign(this.application, { mayReorder: true, spared: [] });
    this.#hasRefusal = false;
    this.user.begin(task);
    await this[task]();
    if (this.#editor) {
      await this.user.click('the text box', this.#editor);
      await this.user.dismiss();
    }
    expect(this.application.names.join()).to.equal(this.#names.join());
  }

  /** Once the user is typing, the name has to stay even if a script filters its node out. */
  async rename() {
    const id = await this.#clickNode();
    const entry = await this.#type(id, () => (this.application.spared = []));
    await this.user.press('Enter');
    await this.#finish([entry]);
  }

  /** Renames a node and the one below it, by keys alone. */
  async arrow() {
    this.application.mayReorder = false;
    const ids = this.#rows.map(({ id }) => id);
    const id = await this.#clickNode(ids.at(-1));
    const entries = [await this.#type(id)];
    await this.user.press('Enter');
    await this.user.press('ArrowDown');
    entries.push(await this.#type(ids[ids.indexOf(id) + 1]));
    await this.user.press('Enter');
    await this.#finish(entries);
  }

  /** Leaves the text box by a click on another node, and renames that too. */
  async click() {
    const entries = [await this.#type(await this.#clickNode())];
    if (await this.user.pause())
      entries.push(await this.#type(await this.#clickNode(entries[0].id)));
    await this.user.press('Enter');
    await this.#finish(entries);
  }

  async undo() {
    if (!this.#history.length) return;
    await this.#clickNode();
    await this.user.press('Control+z');
    this.#names = this.#history.pop();
    await this.user.wait();
  }

  /** Other nodes take over the keys in the middle of a name, which must not reach them. */
  async outstay() {
    const { world, application, user } = this;
    this.#hasRefusal = true;
    const id = await this.#clickNode();
    application.mayReorder = false;
    user.isHeedless = true;
    const { typed } = await this.#type(id, (keys) => {
      if (keys !== 2) return;
      world.log('  other nodes take over the keys');
      application.show(makeNodes(`-${this.#serial}`));
      this.#names = application.names;
      this.#history = [];
    });
    await user.press('Enter');
    await user.wait();
    expect(this.#isRefused(typed), `whether ${typed} is kept`).to.equal(true);
  }

  get #editor() {
    return allByPart(this.tree, 'editor')[0];
  }

  get #messages() {
    return shown(this.tree, 'node-error', 'error');
  }

  /** The nodes that the user can tell by their names. */
  get #rows() {
    return allByRole(this.tree, 'treeitem').flatMap((row) => {
      const [label] = allByPart(row, 'label');
      const id = label ? this.#names.indexOf(textOf(label)) : -1;
      return id >= 0 && isReachable(label) ? { id, label } : [];
    });
  }

  /** Whether a reason shows, and the text can still be read. */
  #isRefused(typed) {
    const messages = this.#messages;
    return !!messages && (this.#editor?.value === typed || messages.includes(typed.trim()));
  }

  async #clickNode(except?) {
    const { id, label } = this.world.pick(this.#rows.filter((row) => row.id !== except));
    this.application.spared.push(id);
    await this.user.click(this.#names[id], label);
    return id;
  }

  async #type(id, afterKey?) {
    const { world, application, user } = this;
    const name = `Y ${this.#serial++}`;
    if (!this.#hasRefusal && world.chance(0.12)) {
      application.fates.set(name, world.pick(['invalid', 'unchecked']));
      world.log(`(${name} will be ${application.fates.get(name)})`);
      this.#hasRefusal = true;
    }
    await user.press('F2');
    return { id, name, typed: await user.type(name, afterKey) };
  }

  async #finish(entries) {
    const { application, tally } = this;
    await this.user.wait();
    const typedEntries = entries.filter(({ typed }) => typed);
    const before = this.#names;
    for (const { id, name, typed } of typedEntries) {
      tally.entered++;
      if (!this.#hasRefusal) tally.due++;
      if (application.names[id] === name && !application.fates.has(name)) {
        tally.landed++;
        this.#history.push(this.#names);
        this.#names = this.#names.with(id, name);
        continue;
      }
      if (this.#isRefused(typed)) continue;
      throw new Error(
        `"${typed}" is not the name of ${before[id]}, and was not visibly refused. ` +
          `Messages: "${this.#messages}". Editor: ${this.#editor?.value}. Names: ${application.names}.`,
      );
    }
  }
}

describe('a tree in a busy world', () => {
  scene('renaming', SEEDS, async (world) => {
    const tree = await fixture(
      `<x-tree-view label="Trees" lang="en" editable item-parent="parent" style="height: 450px">
      </x-tree-view>`,
    );
    world.control = tree;
    const application = new Application(world, tree);
    await world.rest();
    const user = new Tasks(world, application, tree);
    for (const task of world.shuffle(TASKS)) await user.perform(task);
    return user.tally;
  });
});
