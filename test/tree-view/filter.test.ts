import { expect, nextFrame } from '@open-wc/testing';
import { allByPart, byRole, eventually, textOf } from '../support/dom.js';
import { click, press } from '../support/input.js';
import { folders, food, lazySource, node, TOP, treeView } from '../support/tree-view.js';

const LE = 'Fruit .Citrus ..Lemon .Apple Vegetables .Leek';

describe('tree view filter', () => {
  it('keeps and opens the ancestors of matches, marks the text and counts', async () => {
    const tree = await treeView();
    await tree.set({ filter: ' LE ' });
    await tree.shows(LE);
    expect(allByPart(tree.element, 'match').map(textOf)).to.eql(['Le', 'le', 'le', 'Le']);
    expect([textOf(tree.part('matches')), tree.announced, tree.element.matchCount]).to.eql([
      '4 matches',
      '4 matches',
      4,
    ]);
    expect(tree.row('Apple').ariaSetSize).to.equal('2');
  });

  it('follows text that grows, shrinks and loses its accents', async () => {
    const tree = await treeView({ items: [node('CH', 'Zürich', 'Zug', 'Bern')] });
    for (const [filter, outline] of [
      ['z', 'CH .Zürich .Zug'],
      ['zur', 'CH .Zürich'],
      ['r', 'CH .Zürich .Bern'],
    ]) {
      await tree.set({ filter });
      expect(tree.outline).to.equal(outline);
    }
  });

  it('takes a predicate, and reports one that throws', async () => {
    const tree = await treeView({ filter: (item) => item.name.length === 4 });
    await tree.shows('Fruit .Pear .Citrus ..Lime Vegetables .Leek');
    await tree.set({ filter: () => expect.fail('Broken') });
    await eventually(() => expect(tree.errors).to.have.length(1));
  });

  it('keeps a node closed when an equal predicate is made anew', async () => {
    const tree = await treeView({ filter: (item) => item.name.length === 4 });
    await tree.toggle('Fruit');
    await tree.set({ items: food(), filter: (item) => item.name.length === 4 });
    expect(tree.outline).to.equal('Fruit Vegetables .Leek');
    await tree.set({ filter: (item) => item.name === 'Pear' });
    expect(tree.outline).to.equal('Fruit .Pear');
  });

  it('dims what does not match, in place of hiding it', async () => {
    const tree = await treeView({ filter: 'leek', filterMode: 'dim' });
    await tree.shows('Fruit Vegetables .Leek .Carrot Bread');
    expect(tree.labels('[part~=dimmed]')).to.equal('Fruit Vegetables Carrot Bread');
    const colour = (label) => getComputedStyle(tree.row(label)).color;
    expect(colour('Leek')).not.to.equal(colour('Carrot'));
  });

  it('says when nothing matches', async () => {
    const tree = await treeView({ filter: 'xyz', rootLabel: 'Shop' });
    expect([tree.outline, textOf(tree.part('empty'))]).to.eql(['', 'No matches']);
    expect(tree.element.matches(':state(empty)')).to.be.true;
    expect(tree.element.nextMatch()).to.be.undefined;
  });

  it('lets a folder that matches be opened to see its children', async () => {
    const tree = await treeView({ filter: 'fruit' });
    await tree.shows('Fruit');
    await tree.toggle('Fruit');
    await tree.toggle('Citrus');
    await tree.shows('Fruit .Pear .Citrus ..Lime ..Lemon .Apple');
  });

  it('restores the earlier expansion when cleared', async () => {
    const tree = await treeView({ expandedKeys: ['vegetables'] });
    await tree.set({ filter: 'le' });
    await tree.toggle('Vegetables');
    await tree.set({ filter: '' });
    await tree.shows('Fruit Vegetables .Leek .Carrot Bread');
    expect(!!tree.part('matches')).to.be.false;
  });

  it('never changes the layout, and returns to the earlier scroll position', async () => {
    const tree = await treeView({ items: folders(200, 3), expandedKeys: ['f1'] });
    await tree.click('F2');
    tree.scroller.scrollTop = 3210;
    await eventually(() => expect(tree.labelAt(5)).to.equal('F97'));
    const layout = tree.element.getLayout();
    await tree.set({ filter: '-2' });
    expect(tree.labelAt(5)).to.equal('F0');
    await tree.toggle('F1');
    expect(tree.element.getLayout()).to.eql(layout);
    tree.before.focus();
    await tree.set({ filter: null });
    await eventually(() => expect(tree.labelAt(5)).to.equal('F97'));
    expect(tree.element.getLayout()).to.eql(layout);
  });

  it('loads nothing, and applies to children that are loaded later', async () => {
    const source = lazySource([node('Meals', 'Lunch', 'Oatmeal'), node('Drinks', 'Tea')]);
    const tree = await treeView({ ...source.properties, filter: 'meal' });
    await tree.shows('Meals');
    await nextFrame();
    expect(source.keys).to.be.empty;
    await tree.toggle('Meals');
    await tree.shows('Meals .Oatmeal');
    expect(tree.element.matchCount).to.equal(2);
  });

  it('goes from match to match from code, round the ends, leaving focus in a search box', async () => {
    const tree = await treeView({ filter: 'le' });
    tree.before.focus();
    const names = [1, 2, 3, 4, 5].map(() => tree.element.nextMatch().name);
    expect(names).to.eql(['Lemon', 'Apple', 'Vegetables', 'Leek', 'Lemon']);
    await click(byRole(tree.element, 'button', 'Previous match'));
    expect([tree.labels('[part~=current-match]'), tree.announced]).to.eql(['Leek', 'Leek']);
    expect(document.activeElement === tree.before).to.be.true;
  });

  it('goes to matches with F3 and Shift+F3, into a closed folder too', async () => {
    const tree = await treeView({ filter: 'le', filterMode: 'dim' });
    await tree.toggle('Fruit');
    await press('F3');
    await tree.hasFocusOn('Lemon');
    await press('Shift+F3');
    await tree.hasFocusOn('Leek');
  });

  it('scrolls to the first match among dimmed rows', async () => {
    const tree = await treeView({ items: folders(200, 3), filterMode: 'dim' });
    await tree.set({ filter: 'f150-1' });
    await tree.hasInView('F150-1');
  });

  it('is busy during a long filter, and shows only the newest', async () => {
    const items = [
      { id: 'top', name: 'Top', children: Array.from({ length: 700_000 }, (_, n) => n) },
    ];
    const tree = await treeView({ items });
    await tree.set({ filter: (item) => item === 1 });
    expect([tree.element.matches(':state(busy)'), tree.outline]).to.eql([true, 'Top']);
    await tree.set({ filter: (item) => item === 2 });
    await tree.shows('Top .2');
    expect(tree.element.matches(':state(busy)')).to.be.false;
    await tree.set({ items: food(), filter: '' });
    await tree.shows(TOP);
  });
});
