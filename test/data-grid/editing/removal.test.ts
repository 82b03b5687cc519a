import { expect } from '@open-wc/testing';
import { CollectionView } from '../../../src/collection-view/index.js';
import { Command } from '../../../src/command/index.js';
import { byRole, deepFreeze } from '../../support/dom.js';
import { mountGrid } from '../../support/grid.js';
import { click } from '../../support/input.js';
import { shows } from '../../support/page.js';

const flat = deepFreeze([
  { id: 'a', parent: 'lib' },
  { id: 'src', parent: null },
  { id: 'readme', parent: null },
  { id: 'lib', parent: 'src' },
  { id: 'b', parent: 'src' },
]);
const everyRow = ['src', 'lib', 'a', 'b', 'readme'];
const mountFlat = (properties?) =>
  mountGrid({
    items: flat,
    columns: ['id'],
    itemParent: 'parent',
    expandedKeys: ['src', 'lib'],
    editable: true,
    ...properties,
  });

describe('data grid removal of tree rows', () => {
  it('saves the descendants in a flat list as removed, and undo brings them back', async () => {
    const saved = [];
    const saveChanges = (changes) => saved.push(changes.map(({ key }) => key).sort());
    const grid = await mountFlat({ saveChanges });
    expect(grid.element.removeItems(['src'])).to.equal(1);
    await shows(() => grid.column(), ['readme']);
    grid.element.undo();
    expect(grid.element.items).to.eql(flat);
    await grid.element.expandAll();
    await shows(() => grid.column(), everyRow);
    grid.element.redo();
    expect(grid.element.items).to.eql([flat[2]]);
    expect(saved).to.eql(Array(3).fill(['a', 'b', 'lib', 'src']));
  });

  it('brings the descendants back when the save is refused', async () => {
    const grid = await mountFlat({ saveChanges: () => Promise.reject(new Error('Offline')) });
    grid.element.removeItems(['lib']);
    expect(grid.element.items).to.have.length(3);
    await shows(() => grid.element.items, flat);
  });

  it('puts a row that a command removed back under its parent', async () => {
    const items = new CollectionView(flat);
    const remove = new Command({ label: 'Remove', execute: ({ id }) => items.remove(id) });
    const grid = await mountFlat({ items, columns: ['id', { commands: [remove] }] });
    await click(byRole(grid.row(3), 'button', 'Remove'));
    await shows(() => items.count, 4);
    grid.element.undo();
    expect(items.items).to.eql(flat);
  });

  for (const shape of [{ itemParent: 'parent' }, { itemChildren: 'children' }]) {
    it(`puts loaded rows back on undo, with ${Object.keys(shape)}`, async () => {
      const items = deepFreeze([{ id: 'src' }]);
      const grid = await mountGrid({
        ...shape,
        items,
        columns: ['id'],
        expandedKeys: ['src'],
        hasChildren: ({ id }) => id === 'src',
        loadChildren: () => [{ id: 'a' }, { id: 'b' }],
      });
      await shows(() => grid.column(), ['src', 'a', 'b']);
      for (const key of ['a', 'b']) grid.element.removeItems([key]);
      await shows(() => grid.column(), ['src']);
      expect([grid.element.undo(), grid.element.undo()]).to.eql([true, true]);
      await shows(() => grid.column(), ['src', 'a', 'b']);
      expect(grid.element.items).to.equal(items);
    });
  }

  it('keeps a read-only row with its parents, and removes the others that were named', async () => {
    const grid = await mountGrid({
      items: [{ id: 'src', children: [{ id: 'a', locked: true }, { id: 'b' }] }],
      columns: ['id'],
      itemChildren: 'children',
      expandedKeys: ['src'],
      rowReadOnly: 'locked',
    });
    expect(grid.element.removeItems(['src', 'b'])).to.equal(1);
    await shows(() => grid.column(), ['src', 'a']);
    expect(grid.part('edit-bar').textContent).to.contain('read-only');
  });
});
