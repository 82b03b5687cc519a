import { expect, nextFrame } from '@open-wc/testing';
import { can, itIf, touchEnd, touchMove, touchStart } from '../support/browser.js';
import { eventually, record, textOf } from '../support/dom.js';
import { hover, mouseUp, pointIn, press, resetMouse } from '../support/input.js';
import {
  ALL,
  flatten,
  folders,
  food,
  lazySource,
  node,
  OPEN,
  treeView,
} from '../support/tree-view.js';

const movable = (more?) => treeView({ reorderable: true, ...OPEN, ...more });

async function frames(count) {
  while (count--) await nextFrame();
}

describe('tree view dragging', () => {
  afterEach(() => resetMouse());

  const DROPS = [
    [
      'Bread',
      'before',
      'Lemon',
      'Fruit .Pear .Citrus ..Lime ..Bread ..Lemon .Apple Vegetables .Leek .Carrot',
    ],
    [
      'Pear',
      'after',
      'Leek',
      'Fruit .Citrus ..Lime ..Lemon .Apple Vegetables .Leek .Pear .Carrot Bread',
    ],
    [
      'Citrus',
      'into',
      'Vegetables',
      'Fruit .Pear .Apple Vegetables .Leek .Carrot .Citrus ..Lime ..Lemon Bread',
    ],
    [
      'Lime',
      'before',
      'Fruit',
      'Lime Fruit .Pear .Citrus ..Lemon .Apple Vegetables .Leek .Carrot Bread',
    ],
    [
      'Bread',
      'after',
      'Fruit',
      'Fruit .Bread .Pear .Citrus ..Lime ..Lemon .Apple Vegetables .Leek .Carrot',
    ],
  ];
  for (const [label, where, target, outline] of DROPS) {
    it(`drops ${label} ${where} ${target}, selected and focused, and undoes it`, async () => {
      const tree = await movable();
      await tree.drag(label, where, target);
      await tree.shows(outline);
      await tree.hasSelected(label);
      await tree.hasFocusOn(label);
      expect(tree.changes).to.have.length(1);
      await press('Control+z');
      await tree.shows(ALL);
      expect(tree.element.items).to.eql(food());
    });
  }

  it('shows a translucent preview and a line at the level of the drop, and Escape cancels', async () => {
    const tree = await movable();
    await tree.pickUp('Bread');
    await hover(tree.spot('before', 'Lemon'));
    const line = await eventually(() => {
      const box = tree.part('drop-line').getBoundingClientRect();
      expect([box.top, box.height]).to.eql([tree.row('Lemon').getBoundingClientRect().top, 0]);
      return box;
    });
    expect(line.left - tree.scroller.getBoundingClientRect().left).to.equal(40);
    const preview = tree.part('drag-preview');
    expect([textOf(preview), preview.matches(':popover-open')]).to.eql(['Bread', true]);
    expect(Number(getComputedStyle(preview).opacity)).to.be.within(0.3, 0.9);
    await press('Escape');
    expect([!!tree.part('drag-preview'), !!tree.part('drop-line')]).to.eql([false, false]);
    await mouseUp();
    expect([tree.outline, tree.changes, tree.element.selectedKeys]).to.eql([ALL, [], ['bread']]);
  });

  it('does nothing without reorderable, or when let go outside', async () => {
    const tree = await movable({ reorderable: false });
    await tree.drag('Bread', 'before', 'Pear');
    await tree.set({ reorderable: true });
    await tree.pickUp('Bread');
    await hover([700, 100]);
    await mouseUp();
    expect([tree.outline, tree.changes]).to.eql([ALL, []]);
  });

  it('never drops a node into itself or its descendants', async () => {
    const tree = await movable();
    await tree.pickUp('Fruit');
    for (const spot of [
      ['into', 'Fruit'],
      ['into', 'Citrus'],
      ['before', 'Lemon'],
    ]) {
      await hover(tree.spot(...spot));
      await frames(2);
      expect(!!tree.part('drop-line'), spot.join(' ')).to.be.false;
    }
    await mouseUp();
    expect([tree.outline, tree.changes]).to.eql([ALL, []]);
  });

  it('leaves a last child for an outer level by pointing into the indent, or below the rows', async () => {
    const tree = await movable({ expandedKeys: ['vegetables'] });
    await tree.pickUp('Leek');
    await hover(pointIn(tree.row('Carrot'), { x: 0.02, y: 0.9 }));
    await mouseUp();
    await tree.shows('Fruit Vegetables .Carrot Leek Bread');
    await tree.pickUp('Fruit');
    await hover(tree.scroller, { y: 0.8 });
    await mouseUp();
    await tree.shows('Vegetables .Carrot Leek Bread Fruit');
  });

  it('opens a folder under a resting pointer', async () => {
    const tree = await movable({ expandedKeys: [] });
    await tree.pickUp('Bread');
    await hover(tree.spot('into', 'Vegetables'));
    await eventually(() => tree.row('Leek'));
    await hover(tree.spot('after', 'Leek'));
    await mouseUp();
    await tree.shows('Fruit Vegetables .Leek .Bread .Carrot');
  });

  it('drops into an empty folder, and into a lazy one after loading it', async () => {
    const source = lazySource();
    const items = [{ ...node('Box'), children: [] }, ...source.properties.items];
    const tree = await movable({ ...source.properties, items, expandedKeys: [] });
    await tree.drag('Bread', 'into', 'Box');
    await tree.shows('Box .Bread Fruit Vegetables');
    await tree.drag('Bread', 'into', 'Vegetables');
    await tree.shows('Box Fruit Vegetables .Leek .Carrot .Bread');
    expect(tree.changes[1].detail.changes[0]).to.include({
      type: 'move',
      key: 'bread',
      parentKey: 'vegetables',
      previousParentKey: 'box',
      index: 2,
      from: 0,
    });
  });

  it('moves a whole selection in the order shown, as one step', async () => {
    const tree = await movable({
      selectionMode: 'multiple',
      selectedKeys: ['bread', 'apple', 'lime', 'citrus', 'pear'],
    });
    await tree.pickUp('Apple');
    expect(textOf(tree.part('drag-preview'))).to.equal('Apple 4');
    await hover(tree.spot('after', 'Leek'));
    await mouseUp();
    await tree.shows('Fruit Vegetables .Leek .Pear .Citrus ..Lime ..Lemon .Apple .Bread .Carrot');
    await press('Control+z');
    await tree.shows(ALL);
    expect(tree.changes).to.have.length(2);
  });

  it('rewrites the parent in a flat list, where a leaf can take children', async () => {
    const tree = await movable({ items: flatten(food()), itemParent: 'parent' });
    await tree.drag('Leek', 'into', 'Bread');
    await tree.shows('Fruit .Pear .Citrus ..Lime ..Lemon .Apple Vegetables .Carrot Bread .Leek');
    expect(tree.element.items.find(({ id }) => id === 'leek').parent).to.equal('bread');
  });

  it('only changes the parent under a sort', async () => {
    const tree = await movable({ sort: [{ by: 'name' }], expandedKeys: ['vegetables'] });
    await tree.drag('Leek', 'before', 'Carrot');
    expect(tree.changes).to.be.empty;
    await tree.drag('Bread', 'after', 'Leek');
    await tree.shows('Fruit Vegetables .Bread .Carrot .Leek');
  });

  it('can be refused by canDrop and vetoed by x-before-move', async () => {
    const tree = await movable({
      expandedKeys: [],
      canDrop: ({ parent }) => parent?.id !== 'fruit',
    });
    const asked = record(tree.element, 'x-before-move');
    tree.element.addEventListener('x-before-move', (event) => event.preventDefault());
    await tree.drag('Bread', 'into', 'Fruit');
    await tree.drag('Bread', 'before', 'Vegetables');
    expect(asked.map(({ detail }) => detail)).to.eql([
      {
        keys: ['bread'],
        items: [node('Bread')],
        parent: null,
        parentKey: null,
        beforeKey: 'vegetables',
      },
    ]);
    expect([tree.element.items, tree.changes, tree.element.undo()]).to.eql([food(), [], false]);
  });

  const leaves = () => Array.from({ length: 1000 }, (_, index) => node(`N${index}`));

  it('scrolls from the first of 1,000 nodes to the last by mouse', async () => {
    const tree = await movable({ items: leaves() });
    await tree.pickUp('N0');
    await hover(tree.scroller, { y: 1.05 });
    await tree.hasInView('N999', 25_000);
    await mouseUp();
    expect(tree.element.items.at(-1).name).to.equal('N0');
  });

  itIf(can.touch)('drags by touch after a rest, and scrolls at the edge', async () => {
    const tree = await movable({ items: leaves() });
    await touchStart(tree.row('N0'));
    await eventually(() => expect(tree.labels('[part~=moving]')).to.equal('N0'));
    await touchMove(tree.row('N3'));
    await touchMove(tree.scroller, { y: 1.05 });
    await tree.hasInView('N999', 25_000);
    await touchEnd();
    await eventually(() => expect(tree.element.items.at(-1).name).to.equal('N0'));
  });

  it('leaves a swipe to scrolling', async () => {
    const tree = await movable();
    const row = tree.row('Leek');
    const [clientX, y] = pointIn(row);
    // Scripted, since on a slow machine the driver's pause between two commands is a long press.
    const init = { bubbles: true, composed: true, cancelable: true };
    const finger = { ...init, pointerType: 'touch', isPrimary: true, clientX };
    row.dispatchEvent(new PointerEvent('pointerdown', { ...finger, clientY: y }));
    row.dispatchEvent(new PointerEvent('pointermove', { ...finger, clientY: y - 80 }));
    const scrolls = row.dispatchEvent(new Event('touchmove', init));
    expect([scrolls, !!tree.part('drag-preview')]).to.eql([true, false]);
  });

  it('indents the line from the right, right to left', async () => {
    const tree = await movable({ dir: 'rtl' });
    await tree.pickUp('Bread');
    await hover(tree.spot('before', 'Lemon'));
    const right = (element) => element.getBoundingClientRect().right;
    await eventually(() =>
      expect(right(tree.scroller) - right(tree.part('drop-line'))).to.equal(40),
    );
    await mouseUp();
    await tree.hasFocusOn('Bread');
    expect(tree.row('Bread').ariaLevel).to.equal('3');
  });

  it('ends cleanly when the tree is removed during a drag', async () => {
    const tree = await movable({ items: folders(3, 1) });
    const parent = tree.element.parentNode;
    await tree.pickUp('F2');
    await hover(tree.spot('before', 'F0'));
    parent.append(tree.element);
    await mouseUp();
    expect([
      !!tree.part('drag-preview'),
      tree.element.matches(':state(dragging)'),
      tree.changes,
    ]).to.eql([false, false, []]);
  });
});
