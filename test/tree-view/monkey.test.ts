import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { flatten, food, lazySource, treeView } from '../support/tree-view.js';

const KEYS =
  `ArrowDown ArrowDown ArrowUp ArrowLeft ArrowRight ArrowRight Home End * Enter Escape F2 F3 l
  Alt+ArrowUp Alt+ArrowDown Alt+ArrowLeft Alt+ArrowRight Shift+ArrowDown Control+a Control+x
  Control+v Control+z Control+y`.split(/\s+/);

const SHAPES = {
  nested: () => ({ selectionMode: 'multiple' }),
  flat: () => ({
    items: flatten(food()),
    itemParent: 'parent',
    selectionMode: 'checkbox',
    rootLabel: 'All',
  }),
  lazy: () => ({ ...lazySource().properties, selectionMode: 'checkbox', autoCollapse: true }),
};

describe('tree view under random input', () => {
  for (const [shape, properties] of Object.entries(SHAPES)) {
    it(`keeps focus, one tab stop and every node (${shape})`, async () => {
      let seed = 11;
      const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
      const tree = await treeView({ editable: true, reorderable: true, ...properties() });
      const { element } = tree;
      const actions = [
        ...Array(8).fill(() => press(pick([...KEYS, ' ']))),
        () => click(pick([...tree.rows, tree.scroller]), { x: pick([0.04, 0.1, 0.5]) }),
        () => tree.set(pick([{ filter: 'e' }, { filter: 'zz' }, { filter: '' }, { filter: '' }])),
        () =>
          tree.set(pick([{ sort: [{ by: 'name' }] }, { sort: [] }, { items: [...element.items] }])),
      ];
      element.focus();
      for (let step = 0; step < 120; step++) {
        await pick(actions)();
        await element.updateComplete;
        const stops = [tree.scroller, ...tree.rows].filter((each) => each.tabIndex === 0);
        const state = [document.activeElement === element, stops.length, tree.errors.length];
        expect(state, `step ${step}`).to.eql([true, 1, 0]);
      }
      expect(tree.changes).not.to.be.empty;
      await tree.set({ filter: '', autoCollapse: false, noSticky: true });
      element.style.height = '500px';
      await element.expandAll();
      await tree.set({ filter: () => true });
      expect(element.matchCount).to.equal(10);
    });
  }
});
