import { expect } from '@open-wc/testing';
import { doubleClick } from '../support/browser.js';
import { record } from '../support/dom.js';
import { press } from '../support/input.js';
import { ALL, folders, food, OPEN, TOP, treeView } from '../support/tree-view.js';

describe('tree view expansion', () => {
  it('opens and closes by the arrow, without selecting', async () => {
    const tree = await treeView();
    await tree.toggle('Vegetables');
    await tree.shows('Fruit Vegetables .Leek .Carrot Bread');
    await tree.toggle('Vegetables');
    await tree.shows(TOP);
    expect(tree.selections).to.be.empty;
  });

  it('opens and activates by a double click', async () => {
    const tree = await treeView();
    const events = record(tree.element, 'x-activate');
    await doubleClick(tree.row('Vegetables'));
    await tree.shows('Fruit Vegetables .Leek .Carrot Bread');
    expect(events.map(({ detail }) => detail.key)).to.eql(['vegetables']);
  });

  it('remembers what was open inside a node that closes', async () => {
    const tree = await treeView(OPEN);
    await tree.toggle('Fruit');
    await tree.shows('Fruit Vegetables .Leek .Carrot Bread');
    await tree.toggle('Fruit');
    await tree.shows(ALL);
  });

  it('opens and closes all from code, with no event', async () => {
    const tree = await treeView();
    const events = record(tree.element, 'x-expand', 'x-collapse');
    await tree.element.expandAll();
    expect(tree.outline).to.equal(ALL);
    expect(tree.element.expandedKeys).to.have.members(OPEN.expandedKeys);
    tree.element.collapseAll();
    await tree.shows(TOP);
    await tree.element.expand('bread');
    await tree.element.expand('nothing');
    expect([tree.element.expandedKeys, events]).to.eql([[], []]);
  });

  it('keeps only the active branch open with auto-collapse', async () => {
    const tree = await treeView({ autoCollapse: true });
    const closed = record(tree.element, 'x-collapse');
    await tree.toggle('Fruit');
    await tree.toggle('Citrus');
    await tree.shows('Fruit .Pear .Citrus ..Lime ..Lemon .Apple Vegetables Bread');
    await tree.toggle('Vegetables');
    await tree.shows('Fruit Vegetables .Leek .Carrot Bread');
    await press('*');
    await tree.element.reveal('pear');
    await tree.shows('Fruit .Pear .Citrus .Apple Vegetables Bread');
    expect(closed.map(({ detail }) => detail.key)).to.eql(['fruit']);
  });

  it('waits for src before it reveals', async () => {
    const tree = await treeView({ items: null });
    tree.element.src = URL.createObjectURL(new Blob([JSON.stringify(food())]));
    expect(await tree.element.reveal('leek')).to.be.true;
    expect(tree.outline).to.equal('Fruit Vegetables .Leek .Carrot Bread');
  });

  it('reveals and scrolls to a hidden node, without taking focus or selecting', async () => {
    const tree = await treeView({ items: folders(100, 30) });
    tree.before.focus();
    expect(await tree.element.reveal('f70-20')).to.be.true;
    await tree.hasInView('F70-20');
    tree.element.scrollToKey('f10-3');
    await tree.hasInView('F10-3');
    expect(await tree.element.reveal('nothing')).to.be.false;
    expect([document.activeElement === tree.before, tree.element.selectedKeys]).to.eql([true, []]);
  });
});
