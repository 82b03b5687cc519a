// Items that fail to be read, and plain values that repeat, in every list control.
import { expect } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { comboBox } from '../support/combo-box.js';
import { allByRole, eventually, focused, record } from '../support/dom.js';
import { mountGrid } from '../support/grid.js';
import { click, press } from '../support/input.js';
import { treeView } from '../support/tree-view.js';

/** Three items, of which the second throws when this field is read. */
function itemsFailingAt(field) {
  const items = ['Cedar', 'Birch', 'Ash'].map((name, id) => ({ id, name, size: 3 - id }));
  const get = () => {
    throw new Error('Unreadable');
  };
  Object.defineProperty(items[1], field, { get, enumerable: true });
  return items;
}

const CONTROLS = {
  grid: async () => {
    const grid = await mountGrid();
    return [grid.element, () => grid.rows.map((row) => row.textContent).join()];
  },
  tree: async () => {
    const tree = await treeView({ items: [] });
    return [tree.element, () => tree.outline];
  },
  'combo box': async () => {
    const box = await comboBox('', { items: ['none'] });
    await box.open();
    return [box.element, () => box.options.join()];
  },
};

const CASES = [
  ['its label', 'name', {}],
  ['its key', 'id', {}],
  ['the key that is named', 'size', { itemKey: 'size' }],
  ['what is sorted by', 'size', { sort: [{ by: 'size' }] }],
  ['what is grouped by', 'size', { groupBy: 'size' }, /grid|combo/],
  ['its children', 'children', { itemChildren: 'children' }],
  ['its parent', 'parent', { itemParent: 'parent' }, /grid|tree/],
  ['what is totalled', 'size', { columns: ['name', { field: 'size', aggregate: 'sum' }] }, /grid/],
  ['what is searched', 'name', { filter: 'a' }, /grid|tree/],
  ['what is filtered', 'size', { columnFilters: { size: { operator: 'not-blank' } } }, /grid/],
];

for (const [name, mount] of Object.entries(CONTROLS)) {
  describe(`the ${name}, when an item's getter throws`, () => {
    const expectOthers = async (properties) => {
      const [element, shown] = await mount();
      const errors = record(element, 'x-error');
      Object.assign(element, properties);
      await eventually(() => {
        expect(shown()).to.contain('Ash').and.contain('Cedar');
        expect(errors.map(({ detail }) => detail.error.message)).to.eql(['Unreadable']);
      });
    };

    for (const [what, field, properties, controls = /./] of CASES) {
      if (!controls.test(name)) continue;
      it(`shows the others and fires x-error, for ${what}`, () =>
        expectOthers({ items: itemsFailingAt(field), ...properties }));
    }

    it('does so for the sort of a view that it is given', () => {
      const items = new CollectionView(itemsFailingAt('size'));
      items.sort = [{ by: 'size' }];
      return expectOthers({ items });
    });
  });
}

describe('equal values', () => {
  const items = ['tick', 'tick', 'tock', 'tick'];

  it('are rows of their own in the grid', async () => {
    const grid = await mountGrid({ items, selectionMode: 'single' });
    await click(grid.cell(1));
    for (const row of [1, 2, 3]) {
      await grid.set({ label: `Drawn again ${row}` });
      expect(grid.focus).to.eql([row, 0]);
      await press('ArrowDown');
    }
    expect(grid.column()).to.eql(items);
    expect(allByRole(grid.element, 'alert')).to.eql([]);
  });

  it('are nodes of their own in the tree', async () => {
    const tree = await treeView({ items });
    await click(tree.rows[1]);
    for (const row of [1, 2, 3]) {
      await tree.set({ label: `Drawn again ${row}` });
      expect(focused().ariaPosInSet).to.equal(String(row + 1));
      await press('ArrowDown');
    }
    expect(tree.outline).to.equal(items.join(' '));
    expect(allByRole(tree.element, 'alert')).to.eql([]);
  });

  it('are options of their own in the combo box', async () => {
    const box = await comboBox('', { items });
    await box.open();
    for (const row of [0, 1, 2, 3]) {
      await press('ArrowDown');
      await eventually(() => expect(box.activeElement.ariaPosInSet).to.equal(String(row + 1)));
    }
    expect(box.options).to.eql(items);
    await press('Enter');
    expect(box.element.value).to.equal('tick');
    expect(allByRole(box.element, 'alert')).to.eql([]);
  });
});
