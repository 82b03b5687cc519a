import { expect } from '@open-wc/testing';
import { Command } from '../../src/command/command.js';
import { feature } from '../../src/tree-view/core/feature.js';
import { keyHandler } from '../../src/tree-view/core/points.js';
import { checkboxes } from '../../src/tree-view/features/checkboxes/index.js';
import { layout } from '../../src/tree-view/features/layout/index.js';
import { lazyChildren } from '../../src/tree-view/features/lazy-children/index.js';
import { markup } from '../../src/tree-view/features/markup/index.js';
import { menu } from '../../src/tree-view/features/menu/index.js';
import { mutations } from '../../src/tree-view/features/mutations/index.js';
import { describeChange } from '../../src/tree-view/features/mutations/mutations.js';
import { rename } from '../../src/tree-view/features/rename/index.js';
import { reorder } from '../../src/tree-view/features/reorder/index.js';
import { search } from '../../src/tree-view/features/search/index.js';
import { byRole, eventually, textOf } from '../support/dom.js';
import { click, press, type } from '../support/input.js';
import { treeWith } from '../support/tree-catalog.js';
import { ALL, food, lazySource, OPEN, TOP } from '../support/tree-view.js';

async function alone(only, properties?, children?) {
  const tree = await treeWith({ include: only ? [only] : [] }, properties, children);
  await tree.element.updateComplete;
  return tree;
}

describe('each feature of the tree view, alone on the core', () => {
  it('none: opens, moves and selects', async () => {
    const tree = await alone(undefined, { editable: true, filter: 'Leek' });
    await tree.shows(TOP);
    await tree.click('Fruit');
    await press('ArrowRight', 'ArrowDown', 'F2');
    await tree.hasSelected('Pear');
    await tree.hasFocusOn('Pear');
  });

  it('checkboxes', async () => {
    const tree = await alone(checkboxes, { selectionMode: 'checkbox', ...OPEN });
    await tree.check('Citrus');
    await tree.hasChecked('Citrus Lime Lemon', 'Fruit');
  });

  it('layout', async () => {
    const tree = await alone(layout);
    await tree.element.setLayout({ version: 1, expanded: OPEN.expandedKeys, selected: ['lime'] });
    await tree.shows(ALL);
    await tree.hasSelected('Lime');
  });

  it('lazyChildren', async () => {
    const source = lazySource(food(), { manual: true });
    const tree = await alone(lazyChildren, source.properties);
    await tree.toggle('Vegetables');
    (await source.request('vegetables')).reject(new Error('Offline'));
    await click(await eventually(() => tree.part('retry') ?? expect.fail('No Retry')));
    await source.answer('vegetables');
    await tree.shows('Fruit Vegetables .Leek .Carrot Bread');
  });

  it('markup', async () => {
    const list = '<ul><li data-expanded>Tea<ul><li>Green</li></ul></li></ul>';
    const tree = await alone(markup, {}, `${list}<template slot="item">{{label}}!</template>`);
    await tree.shows('Tea! .Green!');
  });

  it('menu', async () => {
    const eaten = [];
    const eat = new Command({ label: 'Eat', execute: ({ name }) => eaten.push(name) });
    const tree = await alone(menu, { menu: [eat] });
    await tree.click('Bread', { button: 'right' });
    await click(byRole(tree.element, 'menuitem', 'Eat'));
    expect(eaten).to.eql(['Bread']);
  });

  it('mutations', async () => {
    // It has no gesture of its own, so a feature that Delete drives stands in for one.
    const clear = feature({
      name: 'clear',
      requires: [mutations],
      setup(context, { mutations }) {
        const write = (name) =>
          mutations.write(() => {
            const before = context.tree.find('bread');
            context.data.all.update('bread', { name });
            return [describeChange('update', before, context.tree.find('bread'))];
          });
        context.provide(keyHandler, ({ key }) => {
          if (key !== 'Delete') return false;
          mutations.record((forward) => write(forward ? 'Crumbs' : 'Bread'));
          return write('Crumbs');
        });
      },
    });
    const tree = await alone(clear);
    await tree.click('Bread');
    await press('Delete');
    await tree.shows('Fruit Vegetables Crumbs');
    await press('Control+z');
    await tree.shows(TOP);
    expect(tree.changes).to.have.length(2);
  });

  it('rename', async () => {
    const tree = await alone(rename, { editable: true });
    await tree.click('Bread');
    await press('F2');
    await type('Toast');
    await press('Enter');
    await tree.shows('Fruit Vegetables Toast');
    await press('Control+z');
    await tree.shows(TOP);
  });

  it('reorder', async () => {
    const tree = await alone(reorder, { reorderable: true });
    await tree.drag('Bread', 'before', 'Fruit');
    await tree.shows('Bread Fruit Vegetables');
    await press('Alt+ArrowDown');
    await tree.shows('Fruit Bread Vegetables');
  });

  it('search', async () => {
    const tree = await alone(search, { filter: 'lime' });
    await tree.shows('Fruit .Citrus ..Lime');
    expect(textOf(tree.part('matches'))).to.equal('1 match');
  });
});
