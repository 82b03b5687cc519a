import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView } from '../../../src/collection-view/index.js';
import { deepFreeze, focused } from '../../support/dom.js';
import { manyParts, PARTS, sheet } from '../../support/grid-editing.js';
import { SEEDED } from '../../support/grid-values.js';
import { press, type } from '../../support/input.js';

describe('undo and redo', () => {
  it('steps through edits by keys, and goes to the cell', async () => {
    const s = await sheet();
    await s.enter('A1', 'Pin');
    await s.enter('B4', '1');
    await press('Control+z', 'Control+z');
    expect([s.grid.items, s.cursor, s.announced]).to.eql([PARTS, 'A1', 'Undone.']);
    await press('Control+y', 'Control+Shift+z');
    expect([s.text('A1'), s.text('B4'), s.cursor, s.grid.canRedo]).to.eql([
      'Pin',
      '1',
      'B4',
      false,
    ]);
  });

  it('takes no focus when called from outside', async () => {
    const s = await sheet();
    await s.enter('A1', 'Pin');
    s.outside.focus();
    s.grid.undo();
    await s.grid.updateComplete;
    expect([s.text('A1'), focused()]).to.eql(['Bolt', s.outside]);
  });

  it('puts removed rows back in place, under a sort too, and keeps locked ones', async () => {
    const s = await sheet({ sort: [{ by: 'name' }] });
    s.grid.removeItems([1, 4, 3, 2]);
    await s.expectShown('edit-bar', '1 read-only row stays.');
    s.grid.undo();
    expect(s.values('id')).to.eql([1, 2, 3, 4]);
    s.grid.redo();
    expect(s.values('id')).to.eql([3]);
  });

  it('overwrites nothing that has changed from outside', async () => {
    const view = new CollectionView(PARTS);
    const s = await sheet({ items: view });
    await s.goTo('A1');
    await s.paste('a\nb');
    view.update(1, { count: 99 });
    view.update(2, { name: 'Theirs' });
    await press('Control+z');
    expect(view.items.slice(0, 2)).to.eql([
      { ...PARTS[0], count: 99 },
      { ...PARTS[1], name: 'Theirs' },
    ]);
    await s.expectShown('edit-bar', '1 row has changed since');
  });

  it('respects a row that was locked since, but undoes the edit that locked it', async () => {
    const s = await sheet({ rowReadOnly: 'ok' });
    await s.enter('A2', 'Cap');
    await s.goTo('E2');
    await press(' ', 'Control+z');
    expect(s.grid.items[1].ok).to.equal(false);
    s.grid.rowReadOnly = () => true;
    await press('Control+z');
    await s.expectShown('edit-bar', 'read-only row');
    expect([s.text('A2'), s.grid.canUndo]).to.eql(['Cap', true]);
  });

  it('outlives the same data fetched anew, but carries nothing into other data', async () => {
    const s = await sheet();
    s.grid.removeItems([1]);
    s.grid.removeItems([2]);
    s.grid.items = structuredClone(s.grid.items);
    await s.grid.updateComplete;
    s.grid.undo();
    expect(s.values('id')).to.eql([2, 3, 4]);
    s.grid.items = [{ id: 2, name: 'Of another order' }];
    expect([s.grid.undo(), s.values('id')]).to.eql([false, [2]]);
  });

  it('reaches a row that its edit pushed out of the given view', async () => {
    const all = new CollectionView(PARTS);
    const few = new CollectionView(all);
    few.setFilter('few', (part) => part.count < 25);
    const s = await sheet({ items: few });
    await s.enter('B1', '99');
    expect([s.text('A1'), s.cursor]).to.eql(['Nut', 'B1']);
    await press('Control+z');
    expect(all.items).to.eql(PARTS);
  });

  it('restores the data after any actions, and redoes them all', async () => {
    const keys =
      (...chords) =>
      () =>
        press(...chords);
    const actions = [
      keys('ArrowDown'),
      keys('ArrowRight'),
      keys('ArrowLeft', 'ArrowDown'),
      keys('Shift+ArrowDown'),
      keys('Delete'),
      keys('Control+c', 'ArrowDown'),
      keys('Control+v'),
      keys('Control+d'),
      keys('Control+z'),
      async () => (await type('7'), press('Enter', 'Escape')),
      (s) => s.grid.removeItems([s.grid.items[1]?.id]),
      (s) => (s.grid.sort = s.grid.sort.length ? [] : [{ by: 'count', direction: 'desc' }]),
    ];
    const runs = fc.sample(
      fc.array(fc.constantFrom(...actions), { minLength: 25, maxLength: 25 }),
      { ...SEEDED, numRuns: 4 },
    );
    for (const run of runs) {
      const items = deepFreeze(manyParts(8).map((part) => ({ ...part, locked: part.id === 5 })));
      let id = 100;
      const s = await sheet({ items, allowAdd: true, createItem: () => ({ id: ++id }) });
      await s.goTo('A1');
      for (const act of run) await act(s);
      await press('Escape');
      const edited = s.grid.items;
      let steps = 0;
      while (s.grid.undo()) steps++;
      expect(steps).to.be.above(0);
      expect(s.grid.items).to.eql(items);
      while (steps--) s.grid.redo();
      expect(s.grid.items).to.eql(edited).and.include(items[4]);
      expect(s.errors).to.eql([]);
      s.box.remove();
    }
  });
});
