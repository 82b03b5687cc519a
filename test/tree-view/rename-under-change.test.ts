import { expect } from '@open-wc/testing';
import { byRole, deferred, eventually, textOf } from '../support/dom.js';
import { click, press, type } from '../support/input.js';
import { treeView } from '../support/tree-view.js';

const FRUIT = ['Fig', 'Pear', 'Plum'].map((name, id) => ({ id, name }));
const names = (tree) => tree.element.items.map(({ name }) => name);
const alert = (tree) => textOf(byRole(tree.element, 'alert'));

async function typing(text, properties?) {
  const tree = await treeView({ items: FRUIT, editable: true, ...properties });
  await tree.click('Pear');
  await press('F2');
  await type(text);
  return tree;
}

describe('renaming while the tree changes', () => {
  it('keeps the text and asks, when the node comes back under another name', async () => {
    const tree = await typing('Qui');
    await tree.set({ items: FRUIT.with(1, { id: 1, name: 'Nashi' }) });
    await type('nce');
    await press('Enter');
    expect(alert(tree)).to.contain('may be another record');
    expect([tree.part('editor').value, tree.changes]).to.eql(['Quince', []]);
    await press('Control+Enter');
    expect(names(tree)).to.eql(['Fig', 'Quince', 'Plum']);
  });

  it('makes room for that question, and takes a click on Save for an answer', async () => {
    const tree = await typing('Quince');
    await tree.set({ items: FRUIT.with(1, { id: 1, name: 'Nashi' }) });
    const save = byRole(tree.element, 'button', 'Save');
    const next = tree.row('Plum').getBoundingClientRect();
    expect(save.getBoundingClientRect().bottom).to.be.at.most(next.top);
    await click(save);
    expect(names(tree)).to.eql(['Fig', 'Quince', 'Plum']);
    await tree.hasFocusOn('Quince');
  });

  it('lands whole in a node that a filter hides', async () => {
    const tree = await typing('Qui');
    await tree.set({ filter: 'Fig' });
    await type('nce');
    await press('Enter');
    expect(names(tree)).to.eql(['Fig', 'Quince', 'Plum']);
  });

  it('goes on after the items were empty for a moment', async () => {
    const tree = await typing('Qu');
    await tree.set({ items: [] });
    await type('in');
    await tree.set({ items: structuredClone(FRUIT) });
    await type('ce');
    await press('Enter');
    await tree.hasFocusOn('Quince');
  });

  it('quotes the text for a node that is gone', async () => {
    const tree = await typing('Qui');
    await tree.set({ items: [FRUIT[0], FRUIT[2]] });
    await type('nce');
    await press('Enter');
    await eventually(() => expect(alert(tree)).to.equal('Not entered: Quince'));
    await tree.set({ items: [FRUIT[0]] });
    expect([alert(tree), tree.changes]).to.eql(['Not entered: Quince', []]);
  });

  it('renames the next node while the first is checked, and the last name wins', async () => {
    const checks = [];
    const validateLabel = () => checks[checks.push(deferred()) - 1].promise;
    const tree = await typing('A', { validateLabel });
    await press('Enter', 'ArrowDown', 'F2', 'B', 'Enter', 'ArrowUp', 'F2', 'C', 'Enter');
    for (const check of checks.reverse()) check.resolve();
    await eventually(() => expect(names(tree)).to.eql(['Fig', 'C', 'B']));
  });
});
