import { expect, fixture, nextFrame } from '@open-wc/testing';
import { CollectionView } from '../../src/index.js';
import { allByPart, eventually, record, textOf } from '../support/dom.js';

const ITEMS = Object.freeze([{ id: 1, name: 'One' }]);
const dataSource = () => ({ items: ITEMS, total: 1 });
const orphans = () => ({ items: new CollectionView([{ id: 1, up: 7 }]), itemParent: 'up' });
const addParent = ({ items }) => items.add({ id: 7 });

/** The tag, the property that the message names, the misuse and its mend. */
const CASES = [
  ['x-tree-view', 'sort', () => ({ sort: [7] }), { sort: [] }],
  ['x-tree-view', 'selectedKeys', () => ({ selectedKeys: 'a' }), { selectedKeys: [] }],
  ['x-tree-view', 'expandedKeys', () => ({ expandedKeys: 'a' }), { expandedKeys: null }],
  ['x-tree-view', 'items', () => ({ items: 'a' }), { items: ITEMS }],
  ['x-tree-view', 'items', orphans, addParent],
  ['x-data-grid', 'items', orphans, addParent],
  [
    'x-data-grid',
    'items',
    () => ({ items: new CollectionView([...ITEMS, ...ITEMS]) }),
    ({ items }) => (items.source = ITEMS),
  ],
  ['x-data-grid', 'columns', () => ({ columns: 'name' }), { columns: ['name'] }],
  ['x-data-grid', 'columnFilters', () => ({ columnFilters: { name: 7 } }), { columnFilters: {} }],
  [
    'x-data-grid',
    'groupBy',
    () => ({ groupBy: 'name', itemChildren: 'a' }),
    { itemChildren: null },
  ],
  ['x-data-grid', 'filter', () => ({ dataSource, filter: () => true }), { filter: '' }],
  ['x-combo-box', 'groupBy', () => ({ groupBy: 'name', itemChildren: 'a' }), { groupBy: null }],
  ['x-combo-box', 'columns', () => ({ columns: [7], open: true }), { columns: ['name'] }],
];

describe('the message of a misuse', () => {
  for (const [index, [tag, property, misuse, mend]] of CASES.entries()) {
    it(`${index + 1}: of ${tag}'s ${property} stays until that is mended`, async () => {
      const control = await fixture(`<${tag} label="Misused"></${tag}>`);
      const errors = record(control, 'x-error');
      const message = () => allByPart(control, 'error').map(textOf).join();
      Object.assign(control, { items: ITEMS }, misuse());
      await eventually(() => expect(message()).to.contain(`<${tag}> ${property}`));
      control.label = 'Still misused';
      await nextFrame();
      expect(message()).to.contain(property);
      if (typeof mend === 'function') mend(control);
      else Object.assign(control, mend);
      await eventually(() => expect(message()).to.equal(''), 2000);
      expect(errors.length).to.equal(1);
    });
  }

  it('is not repeated for an equal misuse, and comes again after a mend', async () => {
    const tree = await fixture('<x-tree-view label="Misused"></x-tree-view>');
    const errors = record(tree, 'x-error');
    const counts = [];
    for (const sort of [[7], [7], [], [7]]) {
      tree.sort = sort;
      await nextFrame();
      counts.push([errors.length, allByPart(tree, 'error').length]);
    }
    expect(counts.join(' ')).to.equal('1,1 1,1 1,0 2,1');
  });
});
