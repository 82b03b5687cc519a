import { expect } from '@open-wc/testing';
import '../../src/data-grid/index.js';
import { byRole, eventually, focused, record, textOf } from '../support/dom.js';
import { click, press, type } from '../support/input.js';
import { node, treeView } from '../support/tree-view.js';

function renderItem({ name, lines }) {
  if (!lines) return name;
  const grid = Object.assign(document.createElement('x-data-grid'), {
    label: name,
    items: lines,
    editable: true,
  });
  grid.style.height = '140px';
  return grid;
}

describe('a data grid inside a tree node', () => {
  it('keeps its keys and clicks, and hands focus back by Shift+Tab', async () => {
    const lines = [
      { product: 'Tea', unit: 'box' },
      { product: 'Rice', unit: 'bag' },
    ];
    const items = [node('Order', { ...node('Lines'), lines }), node('Other')];
    const tree = await treeView({
      items,
      renderItem,
      expandedKeys: ['order'],
      editable: true,
      reorderable: true,
    });
    const events = record(tree.element, 'x-collapse', 'x-selection-change', 'x-items-change');
    const grid = tree.element.querySelector('x-data-grid');
    await click(await eventually(() => byRole(grid, 'gridcell', 'Tea')));
    await press('ArrowDown', 'ArrowRight', 'ArrowLeft', 'ArrowLeft', 'End');
    expect(textOf(focused())).to.equal('bag');
    await type('other');
    await press('Enter');
    await eventually(() => expect(grid.items[1].unit).to.equal('other'));
    expect(events.filter(({ target }) => target !== grid)).to.be.empty;
    expect([tree.element.expandedKeys, tree.element.selectedKeys]).to.eql([['order'], []]);

    await press('Shift+Tab');
    expect(focused() === tree.rows[1]).to.be.true;
    await press('ArrowDown');
    await tree.hasFocusOn('Other');
  });
});
