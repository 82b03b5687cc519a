import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { moveNodes, removeNodes, updateNode } from '../../../src/collection-view/tree/edits.js';
import { collapseAll, expandAll } from '../../../src/collection-view/tree/expansion.js';
import { TreeRows } from '../../../src/collection-view/tree/tree-rows.js';
import { CollectionView } from '../../../src/collection-view/view.js';
import { deepFreeze } from '../../support/dom.js';

const SIZE = 14;
const id = fc.nat(SIZE - 1);
const name = fc.constantFrom('a', 'ab', 'b', 'bc', 'c');
const step = fc.oneof(
  fc.tuple(fc.constant('open'), id, fc.boolean()),
  fc.tuple(fc.constant('all'), fc.boolean()),
  fc.tuple(fc.constant('filter'), fc.constantFrom('', 'a', 'ab', 'c', 'z')),
  fc.tuple(fc.constant('dim'), fc.boolean()),
  fc.tuple(fc.constant('sort'), fc.boolean()),
  fc.tuple(fc.constant('rename'), id, name),
  fc.tuple(fc.constant('remove'), id),
  fc.tuple(
    fc.constant('move'),
    fc.uniqueArray(id, { minLength: 1, maxLength: 3 }),
    fc.option(id),
    fc.option(id),
  ),
);

/** A flat list, read by recursion with nothing cached. */
class NaiveTree {
  open = new Set();
  overrides = new Map();
  query = '';
  dim = false;
  sorted = false;

  constructor(public list) {}

  get = (key) => this.list.find((item) => item.id === key);
  children = (key) => this.list.filter((item) => item.parent === key);
  within = (key, top) => key === top || (key !== null && this.within(this.get(key).parent, top));
  matches = (item) => item.name.includes(this.query);
  leads = (key) => this.children(key).some((item) => this.matches(item) || this.leads(item.id));
  nested = (key) =>
    this.children(key).map(({ id, name }) => ({ id, name, children: this.nested(id) }));

  isOpen(key) {
    if (!this.children(key).length) return false;
    if (!this.query) return this.open.has(key);
    return this.overrides.get(key) ?? (this.leads(key) || (this.dim && this.open.has(key)));
  }

  setOpen(key, open) {
    if (this.query) this.overrides.set(key, open);
    else this.open[open ? 'add' : 'delete'](key);
  }

  rows(parent = null, level = 0) {
    let shown = this.children(parent);
    if (this.query && !this.dim && (parent === null || this.leads(parent))) {
      shown = shown.filter((item) => this.matches(item) || this.leads(item.id));
    }
    if (this.sorted) shown.sort((a, b) => a.name.localeCompare(b.name));
    return shown.flatMap((item, index) => [
      [item.id, item.name, level, parent, this.isOpen(item.id), this.matches(item), index + 1],
      ...(this.isOpen(item.id) ? this.rows(item.id, level + 1) : []),
    ]);
  }

  move(keys, parent, before) {
    const present = keys.filter(this.get);
    const tops = present.filter((a) => !present.some((b) => a !== b && this.within(a, b)));
    if (parent !== null && (!this.get(parent) || tops.some((top) => this.within(parent, top)))) {
      return;
    }
    const siblings = this.children(parent).map((item) => item.id);
    const rest = siblings.includes(before) ? siblings.slice(siblings.indexOf(before)) : [];
    const anchor = this.get(rest.find((key) => !tops.includes(key)));
    const moved = tops.map((key) => ({ ...this.get(key), parent }));
    this.list = this.list.filter((item) => !tops.includes(item.id));
    this.list.splice(anchor ? this.list.indexOf(anchor) : Infinity, 0, ...moved);
  }
}

function check(flat, seeds, steps) {
  const list = seeds.map(([name, parent], id) => ({
    id,
    name,
    parent: parent % (id + 1) === id ? null : parent % (id + 1),
  }));
  const naive = new NaiveTree(list.map((item) => ({ ...item })));
  const rows = new TreeRows(new CollectionView(deepFreeze(flat ? list : naive.nested(null))), {
    onChange() {},
    onError: (error) => expect.fail(error.message),
  });
  let options = { itemParent: flat ? 'parent' : undefined };
  rows.configure(options);
  const actions = {
    open(key, open) {
      naive.setOpen(key, open);
      rows.setExpanded([key], open);
    },
    all(open) {
      if (!open && !naive.query) naive.open.clear();
      for (const { id } of naive.list) if (naive.children(id).length) naive.setOpen(id, open);
      if (open) expandAll(rows);
      else collapseAll(rows);
    },
    filter(query) {
      const narrows = !!naive.query && query.includes(naive.query);
      if (!narrows) rows.setFilter(null);
      const before = naive.list.filter(naive.matches).length;
      naive.query = query;
      if (!narrows || before !== naive.list.filter(naive.matches).length) naive.overrides.clear();
      rows.setFilter(query ? (item) => item.name.includes(query) : null, narrows);
    },
    dim: (dim) => rows.configure((options = { ...options, dim: (naive.dim = dim) })),
    sort(sorted) {
      naive.sorted = sorted;
      rows.configure((options = { ...options, sort: sorted ? [{ by: 'name' }] : [] }));
    },
    rename(key, name) {
      if (naive.get(key)) naive.get(key).name = name;
      updateNode(rows, key, { name });
    },
    remove(key) {
      naive.list = naive.list.filter((item) => !naive.within(item.id, key));
      removeNodes(rows, [key]);
    },
    move(keys, parentKey, beforeKey) {
      naive.move(keys, parentKey, beforeKey);
      moveNodes(rows, keys, { parentKey, beforeKey });
    },
  };
  for (const [action, ...values] of steps) {
    actions[action](...values);
    const expected = naive.rows();
    const actual = Array.from({ length: rows.count }, (_, index) => {
      const { key, item, level, expanded, matches, position } = rows.at(index);
      const parent = rows.parentOf(index) < 0 ? null : rows.at(rows.parentOf(index)).key;
      return [key, item.name, level, parent, expanded, matches, position];
    });
    expect(actual).to.deep.equal(expected);
    for (let key = 0; key < SIZE; key++) {
      const index = expected.findIndex((row) => row[0] === key);
      expect(rows.indexOf(key)).to.equal(index);
      if (index < 0) continue;
      const size = expected.filter((row) => naive.within(row[0], key)).length;
      expect(rows.endOf(index)).to.equal(index + size);
    }
    if (naive.query) expect(rows.matchCount).to.equal(naive.list.filter(naive.matches).length);
  }
}

describe('tree rows against a naive model', () => {
  for (const flat of [false, true]) {
    it(`agree on frozen ${flat ? 'flat' : 'nested'} data`, () => {
      const seeds = fc.array(fc.tuple(name, fc.nat(99)), { minLength: SIZE, maxLength: SIZE });
      const steps = fc.array(step, { minLength: 10, maxLength: 30 });
      fc.assert(
        fc.property(seeds, steps, (seeds, steps) => check(flat, seeds, steps)),
        { seed: 7, numRuns: 300 },
      );
    });
  }
});
