import { expect } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/index.js';
import { eventually, focused, record } from '../support/dom.js';
import { click, press, type } from '../support/input.js';
import { flatten, folders, food, node, OPEN, TOP, treeView } from '../support/tree-view.js';

async function entered(properties?) {
  const tree = await treeView(properties);
  tree.before.focus();
  await press('Tab');
  return tree;
}

async function expectStops(tree, steps) {
  for (const [key, label] of steps) {
    await press(key);
    expect(tree.focusedLabel, key).to.equal(label);
  }
}

describe('tree view keyboard', () => {
  it('enters on the first node without selecting it, or on the selected one', async () => {
    const tree = await entered();
    await tree.hasFocusOn('Fruit');
    expect(tree.selections).to.be.empty;
    await (await entered({ selectedKeys: ['leek'] })).hasFocusOn('Leek');
  });

  it('moves with Down, Up, Home and End, and stops at the ends', async () => {
    await expectStops(await entered({ expandedKeys: ['vegetables'] }), [
      ['ArrowUp', 'Fruit'],
      ['ArrowDown', 'Vegetables'],
      ['ArrowDown', 'Leek'],
      ['End', 'Bread'],
      ['ArrowDown', 'Bread'],
      ['ArrowUp', 'Carrot'],
      ['Home', 'Fruit'],
    ]);
  });

  for (const [dir, inward, outward] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`opens and enters with ${inward}, and leaves and closes with ${outward} (${dir})`, async () => {
      const tree = await entered({ dir });
      const events = record(tree.element, 'x-expand', 'x-collapse');
      await expectStops(tree, [[inward, 'Fruit']]);
      await tree.shows('Fruit .Pear .Citrus .Apple Vegetables Bread');
      await expectStops(tree, [
        [inward, 'Pear'],
        [inward, 'Pear'],
        [outward, 'Fruit'],
        [outward, 'Fruit'],
        [outward, 'Fruit'],
      ]);
      await tree.shows(TOP);
      expect(events.map(({ type, detail }) => [type, detail.key, detail.item.name])).to.eql([
        ['x-expand', 'fruit', 'Fruit'],
        ['x-collapse', 'fruit', 'Fruit'],
      ]);
    });
  }

  it('moves by pages, keeping the focused node in view', async () => {
    const tree = await entered({ items: folders(1, 200), expandedKeys: ['f0'] });
    await press('PageDown', 'PageDown', 'PageDown');
    expect(Number(tree.focusedLabel.slice(3))).to.be.within(24, 33);
    await tree.hasInView(tree.focusedLabel);
    await press('PageUp', 'PageUp');
    expect(Number(tree.focusedLabel.slice(3))).to.be.within(6, 12);
    await tree.hasInView(tree.focusedLabel);
  });

  it('opens all siblings with *, and no other level', async () => {
    const tree = await entered();
    await press('*');
    await tree.shows('Fruit .Pear .Citrus .Apple Vegetables .Leek .Carrot Bread');
    await tree.hasFocusOn('Fruit');
  });

  it('cycles through the shown nodes that start with a letter', async () => {
    await expectStops(await entered(OPEN), [
      ['l', 'Lime'],
      ['l', 'Lemon'],
      ['l', 'Leek'],
      ['l', 'Lime'],
    ]);
  });

  it('finds a typed word, with spaces and without accents', async () => {
    const tree = await entered({
      items: ['Aachen', 'São Luís', 'São Paulo'].map((name) => node(name)),
    });
    await type('sao p');
    await tree.hasFocusOn('São Paulo');
  });

  it('activates with Enter, which also opens and closes a parent', async () => {
    const tree = await entered();
    const events = record(tree.element, 'x-activate');
    await press('Enter', 'ArrowDown', 'Enter');
    await tree.shows('Fruit .Pear .Citrus .Apple Vegetables Bread');
    expect(events.map(({ detail }) => detail.item.name)).to.eql(['Fruit', 'Pear']);
  });

  it('leaves keys that it has no use for to the page', async () => {
    const tree = await entered();
    const events = record(document.body, 'keydown');
    await press('Escape', 'F2', 'Control+z', 'Alt+ArrowDown');
    expect(events.filter((event) => event.defaultPrevented)).to.be.empty;
    await tree.hasFocusOn('Fruit');
  });

  it('passes focus to a neighbour when its node is removed, keeping one tab stop', async () => {
    const view = new CollectionView(flatten(food()));
    const tree = await treeView({ items: view, itemParent: 'parent', ...OPEN });
    await tree.click('Leek');
    view.remove('leek');
    await tree.hasFocusOn('Carrot');
    await press('End');
    view.remove('bread');
    await tree.hasFocusOn('Carrot');
    expect(tree.labels('[tabindex="0"]')).to.equal('Carrot');
  });

  it('holds focus while there are no nodes, and hands it to the first that comes', async () => {
    const tree = await entered();
    await tree.set({ items: [] });
    expect(focused() === tree.scroller).to.be.true;
    await tree.set({ items: food() });
    await tree.hasFocusOn('Fruit');
  });

  it('passes focus to the ancestor that closes over it', async () => {
    const tree = await treeView(OPEN);
    await tree.click('Lemon');
    tree.element.collapse('fruit');
    await tree.hasFocusOn('Fruit');
  });

  it('keeps focus on a node that is scrolled far away, and returns to it', async () => {
    const tree = await entered({ items: folders(500, 1) });
    tree.scroller.scrollTop = 8000;
    await eventually(() => expect(tree.labelAt(5)).to.equal('F250'));
    await press('ArrowDown');
    await tree.hasFocusOn('F1');
    await tree.hasInView('F1');
  });

  it('takes focus from a click on the space below the rows', async () => {
    const tree = await treeView();
    await click(tree.scroller, { y: 0.9 });
    await tree.hasFocusOn('Fruit');
    await press('Shift+Tab');
    expect(focused() === tree.before).to.be.true;
  });
});
