import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { insertNode, moveNodes, removeNodes, updateNode } from '../../../src/rows/tree/edits.js';
import { collapseAll, expandAll } from '../../../src/rows/tree/expansion.js';
import { TreeRows } from '../../../src/rows/tree/tree-rows.js';
import { CollectionView } from '../../../src/collection-view/view.js';
import { deepFreeze } from '../../support/dom.js';
import { listFrom, NaiveTree } from '../../support/naive-tree.js';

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
  fc.tuple(fc.constant('add'), name, fc.option(id)),
  fc.tuple(
    fc.constant('move'),
    fc.uniqueArray(id, { minLength: 1, maxLength: 3 }),
    fc.option(id),
    fc.option(id),
  ),
);

function check(flat, seeds, steps) {
  const list = listFrom(seeds);
  const naive = new NaiveTree(list.map((item) => ({ ...item })));
  const rows = new TreeRows(new CollectionView(deepFreeze(flat ? list : naive.nested(null))), {
    onChange() {},
    onError: (error) => expect.fail(error.message),
  });
  let options = { itemParent: flat ? 'parent' : undefined };
  rows.configure(options);
  let nextId = SIZE;
  const actions = {
    add(name, parent) {
      if (parent !== null && !naive.get(parent)) return;
      const item = Object.freeze({ id: nextId++, name, parent });
      naive.list.push({ ...item });
      if (flat || parent === null) rows.data.view.add(item);
      else insertNode(rows, item, { parentKey: parent, beforeKey: null });
      rows.refresh();
    },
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
    for (let key = 0; key < nextId; key++) {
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
