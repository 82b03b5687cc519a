// A user's random changes to a tree, in the tree view and in the grid, against a naive model.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { allByPart, deepFreeze, focused, record } from '../support/dom.js';
import { mountGrid } from '../support/grid.js';
import { listFrom, NaiveTree } from '../support/naive-tree.js';
import { treeView } from '../support/tree-view.js';

const [SIZE, STEPS] = [9, 35];
const OPTIONS = { seed: 2026, numRuns: 2, endOnFailure: true, includeErrorInReport: true };
const name = fc.constantFrom('a', 'b', 'c', 'd');
const seeds = fc.array(fc.tuple(name, fc.nat(99)), { minLength: SIZE, maxLength: SIZE });

/** Scripted, since the driver would take a second for what these do in a frame. */
const key = (key, init?) =>
  focused().dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, composed: true, ...init }),
  );

class Model extends NaiveTree {
  past = [];
  future = [];
  marks = new Set();
  /** The node that each version of the list changed. */
  subjects = new Map();
  /** The tree view opens the way to a node that it changes, even if that no longer matches. */
  reveals = false;

  get order() {
    this.open = new Set(this.list.map(({ id }) => id));
    return this.rows().map(([id]) => this.get(id));
  }

  leaves = (id) =>
    this.list.filter((item) => this.within(item.id, id) && !this.children(item.id).length);

  stateOf(id) {
    const states = new Set(this.leaves(id).map((leaf) => this.marks.has(leaf.id)));
    return states.size > 1 ? 'mixed' : String([...states][0]);
  }

  /** A check on a node that has gained children goes to them. */
  sinkMarks() {
    this.marks = new Set([...this.marks].flatMap(this.leaves).map(({ id }) => id));
  }

  write(id, change) {
    const [list, before] = [this.list, JSON.stringify(this.nested(null))];
    this.list = structuredClone(list);
    change();
    if (JSON.stringify(this.nested(null)) === before) {
      this.list = list;
      return;
    }
    this.past.push(list);
    this.future = [];
    this.subjects.set(this.list, id);
    if (this.reveals) this.reveal(id);
  }

  travel(from, to) {
    if (!from.length) return false;
    to.push(this.list);
    this.list = from.pop();
    if (this.reveals) this.reveal(this.subjects.get(from === this.past ? to.at(-1) : this.list));
    return true;
  }

  reveal(id) {
    const { parent } = this.get(id);
    if (parent === null) return;
    if (!this.isOpen(parent)) this.setOpen(parent, true);
    this.reveal(parent);
  }

  rename = (item, text) => this.write(item.id, () => (this.get(item.id).name = text));

  raise({ id, parent }) {
    const siblings = this.children(parent).map((item) => item.id);
    const above = siblings[siblings.indexOf(id) - 1];
    if (above !== undefined) this.write(id, () => this.move([id], parent, above));
  }
}

async function inTreeView(properties, model) {
  const tree = await treeView({ ...properties, selectionMode: 'checkbox' });
  const { element } = tree;
  model.reveals = true;
  const goTo = ({ id }) => element.rename(id) && key('Escape');
  const actions = {
    edit(item, _, text) {
      element.rename(item.id);
      focused().value = text;
      focused().dispatchEvent(new Event('input'));
      key('Enter');
      model.rename(item, text);
    },
    raise(item) {
      goTo(item);
      key('ArrowUp', { altKey: true });
      model.raise(item);
    },
    move(item, target) {
      goTo(item);
      key('x', { ctrlKey: true });
      goTo(target);
      key('v', { ctrlKey: true });
      model.write(item.id, () => model.move([item.id], target.id, null));
    },
    select(item) {
      goTo(item);
      key(' ');
      const change = model.stateOf(item.id) === 'true' ? 'delete' : 'add';
      for (const { id } of model.leaves(item.id)) model.marks[change](id);
    },
  };
  const check = () => {
    model.sinkMarks();
    expect(tree.rows.map((row) => row.ariaChecked)).to.eql(
      model.order.map(({ id }) => model.stateOf(id)),
    );
    return tree.outline;
  };
  return { element, actions, check };
}

async function inGrid(properties, model) {
  const grid = await mountGrid({ ...properties, columns: ['name'], style: { height: '500px' } });
  const { element } = grid;
  const actions = {
    async edit(item, _, text) {
      await element.editCell(item.id);
      allByPart(element, 'editor')[0].value = text;
      await element.commitEdit();
      model.rename(item, text);
    },
    async raise(item) {
      await element.editCell(item.id);
      element.cancelEdit();
      key('ArrowUp', { altKey: true });
      model.raise(item);
    },
    remove(item, other) {
      const ids = [item.id, other.id];
      element.removeItems(ids);
      const stays = ({ id }) => !ids.some((top) => model.within(id, top));
      model.write(item.id, () => (model.list = model.list.filter(stays)));
    },
  };
  const check = () =>
    grid.rows.map((row, at) => '.'.repeat(row.ariaLevel - 1) + grid.text(at)).join(' ');
  return { element, actions, check };
}

async function play(mount, flat, list, script) {
  const model = new Model(structuredClone(list));
  const items = deepFreeze(flat ? list : model.nested(null));
  const shape = flat ? { itemParent: 'parent' } : { itemChildren: 'children' };
  const properties = { items, ...shape, editable: true, reorderable: true };
  const { element, actions, check } = await mount(properties, model);
  const errors = record(element, 'x-error');
  element.style.height = '500px';
  const expectSame = async () => {
    element.expandedKeys = list.map(({ id }) => id);
    while (!(await element.updateComplete));
    model.open = new Set(list.map(({ id }) => id));
    const outline = model.rows().map(([, text, level]) => '.'.repeat(level) + text);
    expect(check()).to.equal(outline.join(' '));
  };
  await expectSame();
  const sort = (sorted) => {
    model.sorted = sorted;
    element.sort = sorted ? [{ by: 'name' }] : [];
  };
  const filter = async (query) => {
    element.filter = '';
    await element.updateComplete;
    model.overrides.clear();
    element.filter = model.query = query;
  };
  for (const [action, first, second, text] of script) {
    // These go by the order of the data, and by all children of a node.
    if (['raise', 'move', 'select'].includes(action)) {
      sort(false);
      await filter('');
    }
    await element.updateComplete;
    const { order } = model;
    const [item, other] = [first, second].map((pick) => order[pick % order.length]);
    if (action === 'sort') sort(!model.sorted);
    else if (action === 'filter') await filter(first % 3 ? text : '');
    else if (action === 'undo')
      expect(element.undo()).to.equal(model.travel(model.past, model.future));
    else if (action === 'redo')
      expect(element.redo()).to.equal(model.travel(model.future, model.past));
    else if (item) await actions[action](item, other, text);
    await expectSame();
  }
  while (element.undo()) {
    model.travel(model.past, model.future);
    await expectSame();
  }
  expect(element.items).to.eql(items);
  expect(errors.length).to.equal(0);
  element.remove();
}

for (const [control, mount, actions] of [
  ['tree view', inTreeView, ['edit', 'raise', 'move', 'select']],
  ['tree grid', inGrid, ['edit', 'raise', 'remove']],
]) {
  describe(`${control} against a naive model`, () => {
    const action = fc.constantFrom(
      ...actions,
      ...actions,
      'undo',
      'undo',
      'redo',
      'sort',
      'filter',
    );
    const step = fc.tuple(action, fc.nat(99), fc.nat(99), name);
    const script = fc.array(step, { minLength: STEPS, maxLength: STEPS });
    for (const flat of [false, true]) {
      it(`agrees on ${flat ? 'flat' : 'nested'} data, which undoing everything restores`, () =>
        fc.assert(
          fc.asyncProperty(seeds, script, (pairs, steps) =>
            play(mount, flat, listFrom(pairs), steps),
          ),
          OPTIONS,
        ));
    }
  });
}
