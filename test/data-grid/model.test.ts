import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from '../../src/collection-view/index.js';
import { byRole, record, textOf } from '../support/dom.js';
import { mountGrid } from '../support/grid.js';

const [STEPS, RUNS] = [30, 5];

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
const steps = fc.oneof(
  step('add', fields),
  step('update', fc.nat(), fields),
  step('remove', fc.nat()),
  step('move', fc.nat(), fc.nat()),
  step('filter', fc.constantFrom('', '', 'l', 'la', 'a', 'oak hill'), fc.nat(3)),
  step('sort', sort),
  step('group', fc.constantFrom([], ['kind'], ['place'], ['place', 'kind'])),
  step('flip', fc.nat()),
  step('select', fc.nat()),
);

/** What the grid should draw, worked out from nothing each time. */
class Model {
  items = [];
  words = [];
  least = 0;
  sort = [];
  groupBy = [];
  collapsed = new Set();
  selected = new Set();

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
  let ids = 0;
  return {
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
      model.items = without(keyAt(pick));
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

async function check(first, script) {
  const [view, model] = [new CollectionView([]), new Model()];
  const grid = await mountGrid({
    items: view,
    columns: ['name', 'kind', 'place', { field: 'size', type: 'number', aggregate: 'sum' }],
    selectionMode: 'checkbox',
    style: { height: '1200px' },
  });
  const errors = record(grid.element, 'x-error');
  const actions = actionsOn(grid, view, model);
  first.forEach(actions.add);
  await grid.settle();
  for (const [name, ...args] of script) {
    actions[name](...args);
    await grid.settle();
    const drawn = grid.rows.map((row) => [
      ...[...row.querySelectorAll('[role=gridcell]')].slice(1).map(textOf),
      row.querySelector('[role=checkbox]').ariaChecked,
    ]);
    expect(drawn.join('\n')).to.equal(
      model.rows.map((row) => [...row.texts, model.checkOf(row)]).join('\n'),
    );
  }
  expect(errors).to.eql([]);
  grid.element.remove();
}

describe('data grid against a naive model', () => {
  it('draws the same rows, sums and check boxes after every random step', async () => {
    const first = fc.array(fields, { minLength: 6, maxLength: 10 });
    const script = fc.array(steps, { minLength: STEPS, maxLength: STEPS });
    const options = {
      seed: 20250304,
      numRuns: RUNS,
      endOnFailure: true,
      includeErrorInReport: true,
    };
    await fc.assert(fc.asyncProperty(first, script, check), options);
  });
});
