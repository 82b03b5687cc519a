// The files in layouts/ are what users have stored. They never change, and must always open whole.
import { expect, fixture } from '@open-wc/testing';
import '../../src/index.js';
import { allByRole, byRole, eventually, textOf } from '../support/dom.js';
import { numbered } from '../support/plain-list.js';

const KEY = 'stored-layout';

async function openWith(name, properties) {
  const response = await fetch(new URL(`layouts/${name}.v1.json`, import.meta.url));
  const stored = await response.text();
  localStorage.setItem(KEY, stored);
  const control = await fixture(`<x-${name} persist="${KEY}" style="height: 320px"></x-${name}>`);
  Object.assign(control, properties);
  await eventually(() => expect(control.getLayout()).to.eql(JSON.parse(stored)));
  return control;
}

describe('a stored version 1 layout', () => {
  afterEach(() => localStorage.removeItem(KEY));

  it('opens in the tree view', async () => {
    const items = numbered(4).map((item) => ({
      ...item,
      children: numbered(30, item.id * 1000 + 3),
    }));
    items[0].children = numbered(2, 10);
    const tree = await openWith('tree-view', { items, selectionMode: 'multiple' });
    await eventually(() =>
      expect(byRole(tree, 'treeitem', 'Row 2005').ariaSelected).to.equal('true'),
    );
  });

  it('opens in the data grid', async () => {
    const grid = await openWith('data-grid', {
      items: numbered(100).map((item) => ({
        ...item,
        size: item.id,
        team: item.id % 2 ? 'odd' : 'even',
      })),
      columns: ['id', 'name', 'team', 'size'],
      renderDetails: ({ name }) => `About ${name}`,
    });
    await eventually(() => {
      expect(allByRole(grid, 'columnheader').map(textOf).slice(-3)).to.eql([
        'Size',
        'Name',
        'Team',
      ]);
      expect(textOf(grid)).to.contain('About Row 71').and.not.to.contain('Row 72');
    });
  });
});
