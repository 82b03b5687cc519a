// Random operations on three chained views must give what a naive model gives.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from '../../src/collection-view/index.js';
import { ViewRows } from '../../src/rows/list/view-rows.js';

const FIELDS = ['a', 'b', 'c'];
const field = fc.constantFrom(...FIELDS);
const value = fc.option(fc.integer({ min: 0, max: 3 }), { freq: 8 });
const fields = fc.record({ a: value, b: value, c: value });
const place = fc.nat(40);
const level = fc.nat(2);
const descriptor = fc.record({ by: field, direction: fc.constantFrom('asc', 'desc') });

const operation = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant('add'), level, fields, place) },
  { weight: 4, arbitrary: fc.tuple(fc.constant('update'), level, place, field, value) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('remove'), level, place) },
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constant('move'), level, fc.array(place, { maxLength: 3 }), place),
  },
  fc.tuple(fc.constant('filter'), level, field, fc.option(fc.nat(3))),
  fc.tuple(fc.constant('sort'), level, fc.array(descriptor, { maxLength: 2 })),
  fc.tuple(fc.constant('flip'), level, place),
  fc.tuple(fc.constant('select'), level, place),
  fc.tuple(fc.constant('group'), level, fc.uniqueArray(field, { maxLength: 2 })),
);

function compare(x, y, { by, direction }) {
  if (x[by] === y[by]) return 0;
  if (x[by] === null || y[by] === null) return x[by] === null ? 1 : -1;
  return (x[by] - y[by]) * (direction === 'desc' ? -1 : 1);
}

/** The rows of one view: group headers as text, items as themselves. */
function naiveRows(items, shape, closed = new Set(), depth = 0, path = '') {
  const { filters, sort, groupBy } = shape;
  const passes = (item) =>
    Object.entries(filters).every(([by, not]) => not === null || item[by] !== not);
  const by = groupBy[depth];
  if (!by) {
    const order = (x, y) => sort.reduce((result, key) => result || compare(x, y, key), 0);
    return items.filter(passes).sort(order);
  }
  const named = sort.find((key) => key.by === by);
  const values = [...new Set(items.map((item) => item[by]))];
  if (named) values.sort((x, y) => compare({ [by]: x }, { [by]: y }, named));
  return values.flatMap((shared) => {
    const members = items.filter((item) => item[by] === shared);
    const count = members.filter(passes).length;
    const id = `${path}/${shared}`;
    const inner = closed.has(id) ? [] : naiveRows(members, shape, closed, depth + 1, id);
    return count ? [`${depth} ${shared} (${count})`, ...inner] : [];
  });
}

function shownRows(rows) {
  return Array.from({ length: rows.count }, (_, index) => {
    const row = rows.at(index);
    expect(rows.indexOf(row.key)).to.equal(index);
    return row.item ?? `${row.level} ${row.group.value} (${row.group.count})`;
  });
}

/** A copy of the view's items that is kept up only by its notices. */
function mirrorOf(view) {
  const mirror = { items: [...view] };
  view.subscribe((changes) => {
    for (const { type, from, index, item } of changes) {
      if (type === 'reset') mirror.items = [...view];
      if (from >= 0) mirror.items.splice(from, 1);
      if (item && type !== 'remove') mirror.items.splice(index, 0, item);
    }
  });
  return mirror;
}

class Model {
  constructor(initial) {
    this.data = initial.map((item, id) => Object.freeze({ id, ...item }));
    this.nextId = initial.length;
    this.views = [new CollectionView(Object.freeze([...this.data]))];
    for (const at of [0, 1]) this.views.push(new CollectionView(this.views[at]));
    this.shapes = this.views.map(() => ({ filters: {}, sort: [], groupBy: [] }));
    this.closed = this.views.map(() => new Set());
    this.cursors = [];
    this.mirrors = this.views.map(mirrorOf);
    this.rows = this.views.map((view) => new ViewRows(view));
  }

  expected(depth, closed?) {
    const source = depth ? this.expected(depth - 1).filter((row) => row.id >= 0) : this.data;
    return naiveRows(source, this.shapes[depth], closed);
  }

  idAt = (at) => this.data[at % this.data.length]?.id;

  add(depth, values, index) {
    const item = Object.freeze({ id: this.nextId++, ...values });
    const before = this.expected(depth).filter((row) => row.id >= 0)[index];
    this.data.splice(before ? this.data.indexOf(before) : this.data.length, 0, item);
    this.views[depth].add(item, index);
  }

  update(depth, at, by, next) {
    const id = this.idAt(at);
    if (id === undefined) return;
    this.data = this.data.map((item) => (item.id === id ? { ...item, [by]: next } : item));
    this.views[depth].update(id, { [by]: next });
    this.dropCursors(id);
  }

  remove(depth, at) {
    const id = this.idAt(at);
    this.data = this.data.filter((item) => item.id !== id);
    this.views[depth].remove(id);
    this.dropCursors(id);
  }

  /** Where a cursor steps to, once its item has left the view's source, is up to view.test.ts. */
  dropCursors(id) {
    const source = (depth) => (depth ? this.expected(depth - 1) : this.data);
    this.cursors = this.cursors.map((key, depth) =>
      key !== id || source(depth).some((row) => row.id === id) ? key : undefined,
    );
  }

  move(depth, places, at) {
    if (!this.data.length) return;
    const keys = [...new Set(places.map(this.idAt))];
    const stays = (item) => !keys.includes(item.id);
    const moved = keys.map((id) => this.data.find((item) => item.id === id));
    this.views[depth].move(keys, this.data[at]?.id ?? null);
    this.data = [
      ...this.data.slice(0, at).filter(stays),
      ...moved,
      ...this.data.slice(at).filter(stays),
    ];
  }

  filter(depth, by, not) {
    this.shapes[depth].filters[by] = not;
    this.views[depth].setFilter(by, not === null ? null : (item) => item[by] !== not);
  }

  sort(depth, sort) {
    this.views[depth].sort = this.shapes[depth].sort = sort;
  }

  group(depth, groupBy) {
    this.views[depth].groupBy = this.shapes[depth].groupBy = groupBy;
    this.rows[depth].collapsedIds = [];
    this.closed[depth].clear();
  }

  flip(depth, at) {
    const rows = this.rows[depth];
    const { group, expanded } = rows.count ? rows.at(at % rows.count) : {};
    if (!group) return;
    let id = '';
    for (let index = at % rows.count; index >= 0; index = rows.parentOf(index)) {
      id = `/${rows.at(index).group.value}${id}`;
    }
    rows.setExpanded(group, !expanded);
    this.closed[depth][expanded ? 'add' : 'delete'](id);
  }

  select(depth, at) {
    const id = this.idAt(at);
    if (id === undefined) return;
    const isShown = this.expected(depth).some((row) => row.id === id);
    expect(this.views[depth].moveCurrentTo(id)).to.equal(isShown);
    if (isShown) this.cursors[depth] = id;
  }

  check() {
    this.views.forEach((view, depth) => {
      const same = (a, b) => expect(JSON.stringify(a)).to.equal(JSON.stringify(b));
      same(shownRows(this.rows[depth]), this.expected(depth, this.closed[depth]));
      const id = this.cursors[depth];
      if (id !== undefined)
        same(
          view.current,
          this.expected(depth).find((row) => row.id === id),
        );
      same(this.mirrors[depth].items, view.items);
    });
  }
}

describe('chained views against a naive model', () => {
  it('agree after every batch, and their notices replay to the same items', () => {
    const batches = fc.array(fc.array(operation, { minLength: 1, maxLength: 3 }), {
      maxLength: 30,
      size: 'max',
    });
    const property = fc.property(
      fc.array(fields, { maxLength: 25, size: 'max' }),
      batches,
      (initial, steps) => {
        const model = new Model(initial);
        for (const operations of steps) {
          model.views[0].batch(() => operations.forEach(([name, ...rest]) => model[name](...rest)));
          model.check();
        }
      },
    );
    fc.assert(property, { seed: 20261221, numRuns: 400 });
  });

  it('agree after a batch too large to place edit by edit', () => {
    const model = new Model(
      Array.from({ length: 300 }, (_, at) => ({ a: at % 4, b: at % 3, c: 0 })),
    );
    model.sort(1, [{ by: 'a', direction: 'desc' }]);
    model.filter(2, 'b', 1);
    model.check();
    model.views[0].batch(() => {
      for (let at = 0; at < 5000; at++) model.update(2, at * 7, FIELDS[at % 2], at % 5);
    });
    model.check();
  });
});
