import { expect } from '@open-wc/testing';
import { deferred, eventually } from '../../support/dom.js';
import { manyParts, partColumns, PARTS, sheet } from '../../support/grid-editing.js';
import { click, hover, mouseDown, mouseUp, press } from '../../support/input.js';

describe('a range of cells', () => {
  it('grows and shrinks by Shift and the arrows, and goes on a plain move or Escape', async () => {
    const s = await sheet();
    await s.goTo('B2');
    await press('Shift+ArrowDown', 'Shift+ArrowRight');
    expect([s.range, s.announced]).to.eql(['B2 B3 C2 C3', '4 cells selected.']);
    await press('Shift+ArrowUp', 'Shift+ArrowUp');
    expect(s.range).to.equal('B1 B2 C1 C2');
    await press('Escape');
    expect(s.range).to.equal('');
    await press('Shift+ArrowDown', 'ArrowLeft');
    expect(s.range).to.equal('');
  });

  it('is selected by dragging, which scrolls at the edge', async () => {
    const s = await sheet({ items: manyParts(200) });
    await mouseDown(s.cell('A1'));
    await hover(s.cell('B2'));
    await eventually(() => expect(s.range).to.equal('A1 A2 B1 B2'));
    await hover([s.cell('A1').getBoundingClientRect().x + 40, 450]);
    await eventually(() => expect(s.range).to.contain('A200'));
    await mouseUp();
    await press('Delete');
    expect(new Set(s.values('name'))).to.eql(new Set(['']));
    expect(s.grid.items[0].count).to.equal(1);
  });

  it('is dropped when a sort puts other rows between its corners', async () => {
    const s = await sheet();
    await s.select('A1', 'A2');
    s.grid.sort = [{ by: 'ok' }];
    await eventually(() => expect(s.range).to.equal(''));
  });
});

describe('the clipboard', () => {
  it('copies a range, read-only rows too, in forms that spreadsheets read', async () => {
    const s = await sheet({
      lang: 'de',
      items: [{ ...PARTS[0], name: '=1+1', count: -1234.5 }, PARTS[2]],
    });
    await s.select('A1', 'E2');
    await press('Control+c');
    expect(await s.clipboard()).to.equal(
      "'=1+1\t-1234,5\t2025-03-04\tbox\tTRUE\nWasher\t30\t2025-03-06\tbox\tFALSE",
    );
  });

  it('copies the selected rows of a grid that cannot be edited, and pastes nothing there', async () => {
    const s = await sheet({
      editable: false,
      selectionMode: 'multiple',
      columns: partColumns().slice(0, 2),
    });
    await s.goTo('A1');
    await click(s.cell('A4'), { keys: ['Control'] });
    await press('Control+x', 'Control+v', 'Delete', 'x');
    expect(await s.clipboard()).to.equal('Bolt\t10\nAnchor\t40');
    expect(s.changes).to.eql([]);
  });

  it('changes two cells for two lines that end in a line break, and keeps real blanks', async () => {
    const s = await sheet({ rowReadOnly: undefined });
    await s.goTo('A1');
    await s.paste('a\r\nb\r\n');
    expect([s.values('name'), s.range]).to.eql([['a', 'b', 'Washer', 'Anchor'], 'A1 A2']);
    await s.goTo('A2');
    await s.paste('c\r\n\r\nd\r\n');
    expect(s.values('name')).to.eql(['a', 'c', '', 'd']);
  });

  it('carries line breaks, tabs, quotes and formulas through copy and paste', async () => {
    const first = { ...PARTS[0], name: '="a\tb"\nc', count: 0.1 + 0.2 };
    const s = await sheet({ items: [first, PARTS[1]] });
    await s.select('A1', 'E1');
    await press('Control+c');
    await s.goTo('A2');
    await press('Control+v');
    expect(s.grid.items[1]).to.eql({ ...first, id: 2 });
  });

  it('says how many cells it skipped and why, in one change', async () => {
    const s = await sheet();
    await s.goTo('A2');
    await s.paste('a\t475,962\nb\t2\nc\tmany\nd\t4');
    await s.expectShown(
      'edit-bar',
      'Pasted 3 cells. Skipped 5: Read-only (2). Outside the grid (2). Enter a number, such as 1,234.5 (1).',
    );
    expect(s.values('name')).to.eql(['Bolt', 'a', 'Washer', 'c']);
    expect([s.values('count'), s.changes.length]).to.eql([[10, 475962, 30, 40], 1]);
    await press('Control+z');
    expect(s.grid.items).to.eql(PARTS);
  });

  it('repeats a value over a range', async () => {
    const s = await sheet();
    await s.select('B4', 'B1');
    await s.paste('7');
    expect(s.values('count')).to.eql([7, 7, 30, 7]);
  });

  it('cuts and clears all but what is read-only', async () => {
    const s = await sheet({ columns: partColumns({ count: { readOnly: (row) => row.id === 2 } }) });
    await s.select('A2', 'B3');
    await press('Control+x');
    expect(await s.clipboard()).to.equal('Nut\t20\nWasher\t30');
    await s.select('A3', 'E4');
    await press('Delete');
    expect(s.grid.items).to.eql([
      PARTS[0],
      { ...PARTS[1], name: '' },
      PARTS[2],
      { id: 4, name: '', count: null, due: null, unit: null, ok: false },
    ]);
  });

  it('waits for asynchronous checks, and finds the rows after a sort', async () => {
    const answer = deferred();
    const validate = (name) => answer.promise.then(() => name === 'b' && 'Taken.');
    const s = await sheet({ columns: partColumns({ name: { validate } }) });
    await s.goTo('A1');
    await s.paste('a\nb');
    await s.expectShown('edit-bar', 'Checking…');
    s.grid.sort = [{ by: 'count', direction: 'desc' }];
    await s.grid.updateComplete;
    answer.resolve();
    await s.expectShown('edit-bar', 'Taken (1).');
    expect(s.values('name')).to.eql(['a', 'Nut', 'Washer', 'Anchor']);
  });

  it('leaves the clipboard to an open editor', async () => {
    const s = await sheet();
    await s.goTo('A1');
    await press('Enter', 'Control+a', 'Control+c', 'End', 'Control+v', 'Enter');
    expect(s.values('name')[0]).to.equal('BoltBolt');
  });
});

describe('filling', () => {
  it('continues numbers and dates, repeats the rest and skips a read-only row', async () => {
    const items = [{ ...PARTS[0], count: 0.1 }, { ...PARTS[1], count: 0.2 }, PARTS[2], PARTS[3]];
    const s = await sheet({ items });
    await s.select('A1', 'C2');
    await s.fill('C2', 'C4');
    expect(s.grid.items.slice(2)).to.eql([
      PARTS[2],
      { ...PARTS[3], name: 'Nut', count: 0.4, due: '2025-03-07' },
    ]);
    await s.expectShown('edit-bar', 'Filled 3 cells. Skipped 3: Read-only (3).');
    await press('Control+z');
    expect(s.grid.items).to.eql(items);
  });

  it('goes upward, by months', async () => {
    const s = await sheet({
      items: [null, null, '2025-01-31', '2025-03-31'].map((due, id) => ({ id, due })),
    });
    await s.select('C3', 'C4');
    await s.fill('C4', 'C1');
    expect(s.values('due').slice(0, 2)).to.eql(['2024-09-30', '2024-11-30']);
  });

  it('goes across, and is called off by Escape', async () => {
    const s = await sheet({
      items: [{ a: 1, b: 3, c: 0, d: 0 }],
      columns: [...'abcd'].map((field) => ({ field })),
    });
    await s.select('A1', 'B1');
    await s.pullHandle('B1', 'D1');
    await press('Escape');
    await mouseUp();
    expect(s.changes).to.eql([]);
    await s.fill('B1', 'D1');
    expect(s.grid.items).to.eql([{ a: 1, b: 3, c: 5, d: 7 }]);
  });

  it('works by keyboard', async () => {
    const s = await sheet();
    await s.goTo('B2');
    await press('Control+d');
    expect(s.values('count')).to.eql([10, 10, 30, 40]);
    await s.select('A1', 'A4');
    await press('Control+d');
    expect(s.values('name')).to.eql(['Bolt', 'Bolt', 'Washer', 'Bolt']);
  });
});

describe('a paste after a click on the new row', () => {
  async function pasteInNewRow(typed, [from, to], properties?) {
    const s = await sheet({ allowAdd: true, ...properties });
    await s.select(from, to);
    await press('Control+c');
    await s.goTo('A5');
    await press(...typed, 'Control+v');
    return s;
  }

  it('adds a row for each line of a block', async () => {
    const s = await pasteInNewRow('', ['A1', 'B2']);
    await eventually(() =>
      expect(s.grid.items.slice(4)).to.eql([
        { name: 'Bolt', count: 10 },
        { name: 'Nut', count: 20 },
      ]),
    );
  });

  it('does so too while createItem is awaited', async () => {
    const gate = deferred();
    const createItem = () => gate.promise.then(() => ({ id: crypto.randomUUID() }));
    const s = await pasteInNewRow('', ['A1', 'B2'], { createItem });
    gate.resolve();
    await s.expectValues('count', [10, 20, 30, 40, 10, 20]);
  });

  it('puts one cell into the editor', async () => {
    const s = await pasteInNewRow('', ['A1', 'A1']);
    expect([s.editor.value, s.changes]).to.eql(['Bolt', []]);
  });

  it('keeps what was typed', async () => {
    const s = await pasteInNewRow('x', ['A1', 'B1']);
    expect([s.editor.value, s.changes]).to.eql(['xBolt\t10', []]);
  });
});
