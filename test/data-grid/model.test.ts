import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from '../../src/collection-view/index.js';
import { allByPart, byRole, focused, record, textOf } from '../support/dom.js';
import { mountGrid } from '../support/grid.js';

const [STEPS, RUNS] = [30, 3];

const fields = fc.record({
  kind: fc.constantFrom('ash', 'elm', 'oak'),
  place: fc.constantFrom('hill', 'lake'),
  size: fc.integer({ min: 1, max: 5 }),
});
const sort = fc.uniqueArray(
  fc.record({
    by: fc.constantFrom('kind', 'place', 'size'),
    direction: fc.constantFrom('asc', 'desc'),
  }),
  { maxLength: 2, selector: ({ by }) => by },
);
const step = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const FROM_CODE = [
  step('add', fields),
  step('update', fc.nat(), fields),
  step('remove', fc.nat()),
  step('move', fc.nat(), fc.nat()),
];
const BY_USER = [
  step('insert', fields),
  step('edit', fc.nat(), fields),
  step('edit', fc.nat(), fields),
  step('remove', fc.nat()),
  step('nudge', fc.nat()),
  step('undo'),
  step('undo'),
  step('redo'),
];
const LOOKING = [
  step('filter', fc.constantFrom('', '', 'l', 'la', 'a', 'oak hill'), fc.nat(3)),
  step('sort', sort),
  step('group', fc.constantFrom([], ['kind'], ['place'], ['place', 'kind'])),
  step('flip', fc.nat()),
  step('select', fc.nat()),
];

/** What the grid should draw, worked out from nothing each time. */
class Model {
  items = [];
  words = [];
  least = 0;
  sort = [];
  groupBy = [];
  collapsed = new Set();
  selected = new Set();
  /** The items before each step that can be undone, and after each that can be redone. */
  past = [];
  future = [];

  get rows() {
    return this.rowsOf(this.items, 0, '');
  }

  passes = (item) =>
    item.size > this.least &&
    this.words.every((word) => item.kind.includes(word) || item.place.includes(word));

  sorted(items, sort) {
    const order = (a, b, { by, direction }) =>
      (Number(a[by] > b[by]) - Number(a[by] < b[by])) * (direction === 'desc' ? -1 : 1);
    return items.toSorted((a, b) => sort.reduce((so, entry) => so || order(a, b, entry), 0));
  }

  rowsOf(items, level, path) {
    const by = this.groupBy[level];
    if (!by) {
      return this.sorted(items.filter(this.passes), this.sort).map((item) => ({
        items: [item],
        texts: [`#${item.id}`, item.kind, item.place, String(item.size)],
      }));
    }
    const own = this.sort.filter((entry) => entry.by === by);
    const values = new Set(this.sorted(items, own).map((it) => it[by]));
    return [...values].flatMap((value) => {
      const all = items.filter((item) => item[by] === value);
      const members = all.filter(this.passes);
      if (!members.length) return [];
      const id = `${path}/${value}`;
      const sum = members.reduce((total, { size }) => total + size, 0);
      const texts = [`${value} ${members.length}`, '', '', String(sum)];
      const below = this.collapsed.has(id) ? [] : this.rowsOf(all, level + 1, id);
      return [{ id, items: members, texts }, ...below];
    });
  }

  write(items) {
    this.past.push(this.items);
    this.future = [];
    this.show(items);
  }

  show(items) {
    this.items = items;
    this.selected = new Set(items.map(({ id }) => id).filter((id) => this.selected.has(id)));
  }

  travel(from, to) {
    if (!from.length) return false;
    to.push(this.items);
    this.show(from.pop());
    return true;
  }

  checkOf({ items }) {
    const count = items.filter(({ id }) => this.selected.has(id)).length;
    return count === items.length ? 'true' : count ? 'mixed' : 'false';
  }
}

/** Each action, done to the grid and to the model. */
function actionsOn(grid, view, model) {
  const { element } = grid;
  const keyAt = (pick) => model.items[pick % model.items.length]?.id;
  const without = (key) => model.items.filter(({ id }) => id !== key);
  const shownAt = (pick) => {
    const rows = model.rows.filter(({ id }) => !id);
    return rows[pick % rows.length]?.items[0];
  };
  const enter = async (text) => {
    allByPart(element, 'editor')[0].value = text;
    expect(await element.commitEdit()).to.equal(true);
  };
  let ids = 0;
  return {
    async insert(values) {
      const id = ids++;
      element.createItem = () => ({ id, name: '', ...values });
      await grid.set({ allowAdd: true });
      await element.addRow();
      await enter(`#${id}`);
      element.allowAdd = false;
      model.write([...model.items, { id, name: `#${id}`, ...values }]);
    },
    async edit(pick, values) {
      const [item, field] = [shownAt(pick), Object.keys(values)[pick % 3]];
      if (!item || item[field] === values[field]) return;
      await element.editCell(item.id, field);
      await enter(String(values[field]));
      model.write(model.items.map((it) => (it === item ? { ...it, [field]: values[field] } : it)));
    },
    /** Alt+Up, in the order of the data with every row shown. */
    async nudge(pick) {
      if (model.items.length < 2) return;
      await grid.set({ sort: [], groupBy: [], filter: '', columnFilters: {}, selectedKeys: [] });
      Object.assign(model, { sort: [], groupBy: [], words: [], least: 0, selected: new Set() });
      const at = (pick % (model.items.length - 1)) + 1;
      await element.editCell(model.items[at].id, 'kind');
      element.cancelEdit();
      const init = { key: 'ArrowUp', altKey: true, bubbles: true, composed: true };
      focused().dispatchEvent(new KeyboardEvent('keydown', init));
      model.selected.add(model.items[at].id);
      model.write(model.items.toSpliced(at - 1, 2, model.items[at], model.items[at - 1]));
    },
    undo: () => expect(element.undo()).to.equal(model.travel(model.past, model.future)),
    redo: () => expect(element.redo()).to.equal(model.travel(model.future, model.past)),
    add(values) {
      const id = ids++;
      model.items.push(Object.freeze({ id, name: `#${id}`, ...values }));
      view.add(model.items.at(-1));
    },
    update(pick, values) {
      const key = keyAt(pick);
      if (key !== undefined) view.update(key, values);
      model.items = model.items.map((item) => (item.id === key ? { ...item, ...values } : item));
    },
    remove(pick) {
      element.removeItems([keyAt(pick)]);
      if (model.items.length) model.write(without(keyAt(pick)));
    },
    move(from, to) {
      const [key, before] = [keyAt(from), keyAt(to)];
      if (key === before) return;
      view.move([key], before);
      const rest = without(key);
      const at = rest.findIndex(({ id }) => id === before);
      model.items = rest.toSpliced(at, 0, model.items[from % model.items.length]);
    },
    filter(text, least) {
      element.filter = text;
      element.columnFilters = least ? { size: { operator: 'greater-than', value: least } } : {};
      Object.assign(model, { words: text.split(' '), least });
    },
    sort: (list) => (element.sort = model.sort = list),
    group: (list) => (element.groupBy = model.groupBy = list),
    flip(pick) {
      const groups = [...model.rows.entries()].filter(([, { id }]) => id);
      if (!groups.length) return;
      const [index, { id }] = groups[pick % groups.length];
      grid.cell(index).click();
      if (!model.collapsed.delete(id)) model.collapsed.add(id);
    },
    select(pick) {
      const { rows } = model;
      if (!rows.length) return;
      const index = pick % rows.length;
      const change = model.checkOf(rows[index]) === 'true' ? 'delete' : 'add';
      byRole(grid.row(index), 'checkbox').click();
      for (const { id } of rows[index].items) model.selected[change](id);
    },
  };
}

async function check(first, script, undoAll) {
  const [view, model] = [new CollectionView([]), new Model()];
  const grid = await mountGrid({
    items: view,
    columns: ['name', 'kind', 'place', { field: 'size', type: 'number', aggregate: 'sum' }],
    selectionMode: 'checkbox',
    editable: true,
    reorderable: true,
    style: { height: '1200px' },
  });
  const errors = record(grid.element, 'x-error');
  const actions = actionsOn(grid, view, model);
  first.forEach(actions.add);
  const initial = view.items;
  await grid.settle();
  for (const [name, ...args] of script) {
    await actions[name](...args);
    await grid.settle();
    const drawn = grid.rows.map((row) => [
      ...[...row.querySelectorAll('[role=gridcell]')].slice(-4).map(textOf),
      row.querySelector('[role=checkbox]').ariaChecked,
    ]);
    expect(drawn.join('\n')).to.equal(
      model.rows.map((row) => [...row.texts, model.checkOf(row)]).join('\n'),
    );
    expect(view.items).to.eql(model.items);
  }
  if (undoAll) {
    while (grid.element.undo());
    expect(view.items).to.eql(initial);
  }
  expect(errors).to.eql([]);
  grid.element.remove();
}

describe('data grid against a naive model', () => {
  const first = fc.array(fields, { minLength: 6, maxLength: 10 });
  const options = { seed: 20250304, numRuns: RUNS, endOnFailure: true, includeErrorInReport: true };
  const holds = (changes, undoAll) => {
    const steps = fc.array(fc.oneof(...changes, ...LOOKING), {
      minLength: STEPS,
      maxLength: STEPS,
    });
    const property = fc.asyncProperty(first, steps, (items, script) =>
      check(items, script, undoAll),
    );
    return fc.assert(property, options);
  };

  it('draws the same rows, sums and check boxes after every random step', () => holds(FROM_CODE));

  it("does so for a user's edits too, and undoing them all restores the data", () =>
    holds(BY_USER, true));
});
