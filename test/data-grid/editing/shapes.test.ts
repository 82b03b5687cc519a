import { expect } from '@open-wc/testing';
import { CollectionView } from '../../../src/collection-view/index.js';
import { deepFreeze, eventually } from '../../support/dom.js';
import { manyParts, PARTS, sheet } from '../../support/grid-editing.js';
import { press, type } from '../../support/input.js';

describe('an edit reaches the record that is shown', () => {
  it('under a sort, where Enter goes on to the row that was below', async () => {
    const s = await sheet({ sort: [{ by: 'name' }] });
    await s.enter('A1', 'Zip');
    await type('Yoke');
    await press('Enter');
    expect(s.values('name')).to.eql(['Yoke', 'Nut', 'Washer', 'Zip']);
  });

  it('under a sort, for every row of a paste', async () => {
    const s = await sheet({ sort: [{ by: 'name' }] });
    await s.goTo('A1');
    await s.paste('z\ny\nx');
    expect(s.values('name')).to.eql(['y', 'x', 'Washer', 'z']);
  });

  it('under a filter that the edit fails', async () => {
    const s = await sheet({ filter: (part) => part.ok });
    await s.enter('A2', 'Pin');
    await s.goTo('E1');
    await press(' ');
    expect(s.grid.items).to.eql([
      { ...PARTS[0], ok: false },
      PARTS[1],
      PARTS[2],
      { ...PARTS[3], name: 'Pin' },
    ]);
    expect([s.text('A1'), s.cursor]).to.eql(['Bolt', 'E1']);
    await press('ArrowDown');
    expect([s.text('A1'), s.cursor]).to.eql(['Pin', 'E1']);
  });

  it('in groups, whose headers a paste steps over', async () => {
    const s = await sheet({ groupBy: 'unit', rowReadOnly: undefined });
    await s.goTo('A3');
    await s.paste('a\nb\nc');
    expect(s.values('name')).to.eql(['Bolt', 'b', 'a', 'c']);
  });

  it('among equal rows without keys', async () => {
    const s = await sheet({ items: deepFreeze([{ name: 'a' }, { name: 'a' }]) });
    await s.enter('A2', 'b');
    await s.enter('A2', 'c');
    expect(s.values('name')).to.eql(['a', 'c']);
    await press('Control+z', 'Control+z');
    expect(s.values('name')).to.eql(['a', 'a']);
  });

  it('in columns that share a field or have no name', async () => {
    const computed = { field: (row) => row.count, setValue: (row, count) => ({ ...row, count }) };
    const s = await sheet({
      columns: [{ field: 'name', readOnly: true }, { field: 'name' }, computed],
    });
    await s.enter('B1', 'Pin', 'Tab');
    await type('7');
    await press('Enter');
    expect([s.text('A1'), s.text('C1')]).to.eql(['Pin', '7']);
  });

  it('in a second grid on the same view', async () => {
    const view = new CollectionView(PARTS);
    const s = await sheet({ items: view });
    const other = await sheet({ items: view });
    await s.enter('A1', 'Pin');
    await eventually(() => expect(other.text('A1')).to.equal('Pin'));
  });

  it('in a tree, with parent and child in one paste, and with removal undone', async () => {
    const items = deepFreeze([{ ...PARTS[0], children: [PARTS[1], PARTS[3]] }]);
    const s = await sheet({ items, itemChildren: 'children' });
    await s.goTo('A1');
    await press('ArrowRight');
    await s.goTo('B2');
    await press('ArrowUp');
    await s.paste('1\n2');
    expect(s.grid.items).to.eql([
      { ...PARTS[0], count: 1, children: [{ ...PARTS[1], count: 2 }, PARTS[3]] },
    ]);
    expect(s.changes.map(({ detail }) => detail.changes.map(({ key }) => key))).to.eql([[1, 2]]);
    s.grid.removeItems([2]);
    expect(s.grid.items[0].children).to.eql([PARTS[3]]);
    await press('Control+z', 'Control+z');
    expect(s.grid.items).to.eql(items);
    s.grid.removeItems([4, 1]);
    s.grid.undo();
    expect([s.grid.items, s.errors]).to.eql([items, []]);
  });

  it('in pages from a server, which hears of it', async () => {
    const stored = manyParts(5000);
    const saved = [];
    const s = await sheet({
      dataSource: ({ start, count }) => ({
        items: stored.slice(start, start + count),
        total: stored.length,
      }),
      saveChanges: (changes) => void saved.push(changes.map(({ key, item }) => [key, item.name])),
    });
    await eventually(() => expect(s.text('A2')).to.equal('Part 2'));
    await s.enter('A2', 'Pin');
    expect(s.text('A2')).to.equal('Pin');
    await press('Control+z');
    expect([s.text('A2'), saved, s.changes.length]).to.eql([
      'Part 2',
      [[[2, 'Pin']], [[2, 'Part 2']]],
      2,
    ]);
    await press('Control+Shift+End', 'Control+c');
    await s.expectShown('edit-bar', 'not loaded yet');
  });
});

describe('read-only', () => {
  it('refuses every key on a locked row, and says so', async () => {
    const s = await sheet();
    await s.goTo('A3');
    await press('Enter', 'F2', 'x');
    expect([s.editor, s.announced, s.cell('A3').ariaReadOnly]).to.eql([
      undefined,
      'Read-only.',
      'true',
    ]);
    await s.goTo('E3');
    await press(' ', 'Delete');
    expect(s.changes).to.eql([]);
  });

  it('holds for a computed column without setValue, and for a test that throws', async () => {
    const double = { header: 'Double', field: (row) => row.count * 2 };
    const columns = [
      double,
      { ...double, header: 'Set', setValue: (row, value) => ({ ...row, count: value / 2 }) },
    ];
    const s = await sheet({ columns, rowReadOnly: (row) => row.due.length < 1 });
    await s.enter('A1', '1');
    await s.enter('B4', '1');
    await s.enter('B2', '8');
    expect([s.values('count'), s.errors.length]).to.eql([[10, 4, 30, 40], 1]);
  });

  it('writes nothing through __proto__', async () => {
    const s = await sheet({ columns: [{ field: '__proto__.polluted' }] });
    await s.enter('A1', 'yes');
    await s.expectShown('validation-message', 'not a data field');
    expect([{}.polluted, s.changes]).to.eql([undefined, []]);
  });
});
