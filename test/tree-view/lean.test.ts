import { expect } from '@open-wc/testing';
import { offers } from '../../src/tree-view/features/on-demand.js';
import { byRole, deferred, eventually, record, textOf } from '../support/dom.js';
import { click, hover, press, type } from '../support/input.js';
import { treeWith } from '../support/tree-catalog.js';
import { food, lazySource, TOP } from '../support/tree-view.js';

/** A tree with the lean entry's offers. Each fetch is listed, and waits for `network.gate`. */
async function lean(properties?, markup?, gate?) {
  const network = { fetched: [], gate };
  const watched = Object.entries(offers).map(([name, offer]) => {
    const load = async () => {
      network.fetched.push(name);
      await network.gate?.(name);
      return offer.load();
    };
    return [name, { ...offer, load }];
  });
  // A pointer that rests where the tree appears would count as interest.
  await hover([700, 500]);
  const tree = await treeWith({ offer: Object.fromEntries(watched) }, properties, markup);
  return { tree, network, element: tree.element };
}

/** Makes fetches wait, until the result is called. */
function stall(network) {
  const { promise, resolve } = deferred();
  network.gate = () => promise;
  return resolve;
}

describe('the lean tree view', () => {
  it('fetches nothing for a plain tree, and then what a property calls for', async () => {
    const { tree, network, element } = await lean();
    await element.updateComplete;
    expect([tree.outline, network.fetched]).to.eql([TOP, []]);
    await tree.set({ filter: 'leek' });
    expect([tree.outline, network.fetched]).to.eql(['Vegetables .Leek', ['search']]);
  });

  it('reads markup that was there before its reader, for a method called at once', async () => {
    const { tree, element } = await lean({}, '<ul><li>Tea<ul><li>Green</li></ul></li></ul>');
    expect(element.items).to.eql([]);
    await element.expand('Tea');
    expect(tree.outline).to.equal('Tea .Green');
  });

  it('takes the keys and the focus that were given before the features came', async () => {
    const { properties } = lazySource();
    const keys = { expandedKeys: ['vegetables'], selectedKeys: ['vegetables'] };
    const { tree, element } = await lean({ ...properties, ...keys, selectionMode: 'checkbox' });
    element.focus();
    await tree.hasChecked('Vegetables Leek Carrot');
    expect(tree.focusedLabel).to.equal('Vegetables');
  });

  it('loses no key of a rename', async () => {
    const { tree, network, element } = await lean();
    await element.load('layout');
    await tree.click('Bread');
    const release = stall(network);
    element.editable = true;
    await press('F2');
    await type('Toast');
    await press('Enter');
    release();
    await tree.shows('Fruit Vegetables Toast');
  });

  it('loses no drag', async () => {
    const { tree, network, element } = await lean();
    await element.updateComplete;
    const release = stall(network);
    element.reorderable = true;
    await tree.drag('Bread', 'before', 'Fruit');
    release();
    await tree.shows('Bread Fruit Vegetables');
  });

  it('fires x-layout-change for the first click', async () => {
    const { tree, element } = await lean();
    await element.updateComplete;
    const changes = record(element, 'x-layout-change');
    await tree.toggle('Vegetables');
    await eventually(() => expect(changes).to.have.length(1));
    expect(element.getLayout().expanded).to.eql(['vegetables']);
  });

  it('keeps the partial checks of a layout while the check boxes fail to load', async () => {
    const offline = (name) => name === 'checkboxes' && Promise.reject(new Error('Offline'));
    const properties = { ...lazySource(food()).properties, selectionMode: 'checkbox' };
    const { tree, network, element } = await lean(properties, '', offline);
    await element.setLayout({ version: 1, selected: ['leek'], mixed: ['vegetables'] });
    expect(element.getLayout()).to.deep.include({ selected: ['leek'], mixed: ['vegetables'] });
    expect(textOf(byRole(element, 'alert'))).to.contain('Offline');
    network.gate = undefined;
    await click(byRole(element, 'button', 'Retry'));
    await tree.hasChecked('', 'Vegetables');
  });

  it('names load() when a method that answers at once lacks its feature', async () => {
    const { element } = await lean();
    const needs = { getLayout: 'layout', nextMatch: 'search', rename: 'rename', undo: 'mutations' };
    for (const [method, name] of Object.entries(needs).reverse()) {
      expect(() => element[method]('bread')).to.throw(`load('${name}')`);
      await element.load(name);
      expect(() => element[method]('bread')).not.to.throw();
    }
  });
});
