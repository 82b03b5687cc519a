import { expect } from '@open-wc/testing';
import { moveNodes, updateNode, updateNodes } from '../../../src/rows/tree/edits.js';
import { expandAll } from '../../../src/rows/tree/expansion.js';
import { TreeRows } from '../../../src/rows/tree/tree-rows.js';
import { CollectionView } from '../../../src/collection-view/view.js';

function rowsOf(items, options = {}) {
  const rows = new TreeRows(new CollectionView(items), {
    onChange() {},
    onError: (error) => expect.fail(error.message),
  });
  rows.configure(options);
  return rows;
}

const range = (length, make) => Array.from({ length }, (_, index) => make(index));

describe('tree rows at scale', () => {
  const DEPTH = 10_000;
  const chains = {
    nested: () =>
      rowsOf(range(DEPTH, (id) => id).reduceRight((children, id) => [{ id, children }], [])),
    flat: () =>
      rowsOf(
        range(DEPTH, (id) => ({ id, parent: id ? id - 1 : null })),
        { itemParent: 'parent' },
      ),
  };
  for (const [kind, chain] of Object.entries(chains)) {
    it(`opens, filters, edits and moves through 10,000 ${kind} levels`, async () => {
      const rows = chain();
      await expandAll(rows);
      expect(rows.at(DEPTH - 1)).to.include({ key: DEPTH - 1, level: DEPTH - 1 });
      updateNode(rows, DEPTH - 2, { name: 'deep' });
      rows.setFilter((item) => item.name === 'deep');
      expect([rows.count, rows.matchCount]).to.deep.equal([DEPTH - 1, 1]);
      moveNodes(rows, [DEPTH - 2], { parentKey: null, beforeKey: 0 });
      expect([rows.count, rows.at(0).key]).to.deep.equal([1, DEPTH - 2]);
    });
  }

  it('moves nothing into a node whose children were refused', () => {
    const deep = range(20_001, (id) => id).reduceRight((children, id) => [{ id, children }], []);
    const items = [...deep, { id: 'loose' }];
    const rows = new TreeRows(new CollectionView(items), { onChange() {}, onError() {} });
    expect(moveNodes(rows, ['loose'], { parentKey: 19_999, beforeKey: null })).to.equal(false);
    expect(rows.data.view.items).to.equal(items);
  });

  it('reads no hidden node for the first rows', () => {
    const unread = new Proxy({}, { get: () => expect.fail('A hidden node was read') });
    const rows = rowsOf(
      range(50, (id) => ({ id, children: [unread, unread] })),
      { sort: [{ by: 'id', direction: 'desc' }] },
    );
    expect(rows.at(0)).to.include({ key: 49, expandable: true });
    expect(rows.indexOf(49)).to.equal(0);
  });

  it('keeps the earlier rows during long work, and lets a newer filter win', async () => {
    const rows = rowsOf(range(1_000_000, (id) => id));
    expect(rows.count).to.equal(1_000_000);
    rows.setFilter((id) => id % 2 === 0);
    expect([rows.busy, rows.count]).to.deep.equal([true, 1_000_000]);
    rows.setFilter((id) => id % 1000 === 0);
    await rows.settled();
    expect([rows.busy, rows.count, rows.at(1).key]).to.deep.equal([false, 1000, 1000]);
  });

  it('tests only the last matches when a filter narrows, and only the changed lists after an edit', () => {
    const rows = rowsOf(
      range(10, (a) => ({ id: `f${a}`, children: range(100, (b) => ({ id: a * 100 + b })) })),
    );
    let tests = 0;
    rows.setFilter((item) => item.id % 10 === 0);
    expect(rows.matchCount).to.equal(100);
    rows.setFilter((item) => ++tests && item.id % 100 === 0, true);
    expect([rows.matchCount, tests]).to.deep.equal([10, 100]);
    updateNode(rows, 5, { name: 'five' });
    expect([rows.matchCount, tests]).to.deep.equal([10, 210]);
  });

  it('patches parents and children in one step, even when keys change', () => {
    const rows = rowsOf([{ id: 1, children: [{ id: 2, children: [{ id: 3 }] }, { id: 4 }] }]);
    const items = updateNodes(rows, [
      [3, { a: 1 }],
      [2, { id: 20 }],
      [1, { a: 2 }],
      [3, { b: 1 }],
      [9, {}],
    ]);
    const middle = { id: 20, children: [{ id: 3, a: 1, b: 1 }] };
    expect(rows.data.view.items).to.eql([{ id: 1, a: 2, children: [middle, { id: 4 }] }]);
    expect([items[1], items[4]]).to.eql([middle, undefined]);
  });

  it('sorts many filtered siblings', () => {
    const rows = rowsOf(
      range(1000, (id) => ({ id })),
      { sort: [{ by: 'id', direction: 'desc' }] },
    );
    rows.setFilter((item) => item.id % 2 === 0);
    expect([rows.count, rows.at(0).key, rows.indexOf(0)]).to.deep.equal([500, 998, 499]);
  });
});
