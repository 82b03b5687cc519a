import { expect } from '@open-wc/testing';
import { byRole, deferred, eventually, focused } from '../../support/dom.js';
import { partColumns, PARTS, sheet } from '../../support/grid-editing.js';
import { click, press, type } from '../../support/input.js';

describe('row mode', () => {
  async function drafted(properties?) {
    const s = await sheet({ editMode: 'row', ...properties });
    await s.enter('A1', 'Pin', 'Tab');
    await type('5');
    return s;
  }

  it('commits a draft as one change and one undo step', async () => {
    const s = await drafted();
    await press('Tab', 'Tab', 'Tab', ' ');
    expect([s.text('A1'), s.text('B1'), s.changes.length]).to.eql(['Pin', '5', 0]);
    await press('Enter');
    expect(s.grid.items[0]).to.eql({ ...PARTS[0], name: 'Pin', count: 5, ok: false });
    expect([s.changes.length, s.cursor]).to.eql([1, 'E2']);
    await press('Control+z');
    expect(s.grid.items).to.eql(PARTS);
  });

  it('frames the cells that can be written in the draft, until it ends', async () => {
    const s = await drafted({ columns: partColumns({ due: { readOnly: true } }) });
    const isFramed = (name) => getComputedStyle(s.cell(name), '::after').borderTopWidth === '1px';
    expect(['A1', 'C1', 'A2'].filter(isFramed)).to.eql(['A1']);
    await press('Escape');
    expect(isFramed('A1')).to.equal(false);
  });

  it('drops the whole draft by Escape or Cancel', async () => {
    const s = await drafted();
    await press('Escape');
    expect([s.text('A1'), s.text('B1'), s.cursor]).to.eql(['Bolt', '10', 'B1']);
    await type('7');
    await click(byRole(s.grid, 'button', 'Cancel'));
    expect([s.text('B1'), s.cursor, s.changes.length]).to.eql(['10', 'B1', 0]);
  });

  it('moves within the row by click, and commits by Save or by leaving', async () => {
    const s = await drafted();
    await s.goTo('A1');
    expect([s.editor.value, s.changes.length]).to.eql(['Pin', 0]);
    await click(byRole(s.grid, 'button', 'Save'));
    expect([s.changes.length, s.cursor]).to.eql([1, 'A1']);
    await type('Peg');
    await s.goTo('B4');
    expect(s.grid.items[0]).to.include({ name: 'Peg', count: 5 });
  });

  it('stays open at the field to blame', async () => {
    const s = await drafted({
      validateRow: (row) => ({ due: row.count < 10 && row.due && 'Small orders have no date.' }),
    });
    await press('Enter');
    await s.expectShown('validation-message', 'Small orders have no date.');
    expect([s.cursor, s.changes.length]).to.eql(['C1', 0]);
    await press('Control+a', 'Delete', 'Enter');
    expect(s.grid.items[0]).to.include({ name: 'Pin', count: 5, due: null });
  });

  it('forgets a value that was set back after a click on a read-only cell', async () => {
    const s = await drafted({ columns: partColumns({ due: { readOnly: true } }) });
    await s.goTo('A1');
    await press('End', 's');
    await click(s.cell('C1'));
    await press('Backspace', 'Enter');
    expect(s.grid.items[0]).to.include({ name: 'Pin', count: 5 });
  });

  it('is not written to a row that was locked meanwhile', async () => {
    const s = await drafted();
    s.grid.items = PARTS.map((part) => ({ ...part, locked: true }));
    await s.grid.updateComplete;
    await press('Enter');
    await s.expectShown('validation-message', 'Read-only.');
    expect(s.changes).to.eql([]);
  });
});

describe('the new row', () => {
  function adding(properties?) {
    let id = 4;
    const createItem = () => ({ id: ++id, count: 1, unit: 'bag' });
    return sheet({
      allowAdd: true,
      createItem,
      columns: partColumns({ name: { required: true } }),
      ...properties,
    });
  }

  it('starts with the defaults, adds at the end and is ready for the next', async () => {
    const s = await adding();
    expect(s.text('A5')).to.equal('Add row');
    await s.goTo('A4');
    await press('ArrowDown');
    await type('Pin');
    expect([s.text('B5'), s.changes.length]).to.eql(['1', 0]);
    await press('Enter');
    await type('Peg');
    await press('Enter');
    expect(s.grid.items.slice(4)).to.eql([
      { id: 5, name: 'Pin', count: 1, unit: 'bag' },
      { id: 6, name: 'Peg', count: 1, unit: 'bag' },
    ]);
    expect(s.cursor).to.equal('A7');
    await press('Control+z');
    expect(s.values('id')).to.eql([1, 2, 3, 4, 5]);
  });

  it('leaves no trace when cancelled or left untouched', async () => {
    const s = await adding();
    await s.enter('A5', 'Pin', 'Escape');
    await s.goTo('B5');
    expect(focused()).to.equal(s.editor);
    await s.goTo('A1');
    expect([s.grid.items, s.changes, s.grid.canUndo, s.text('A5')]).to.eql([
      PARTS,
      [],
      false,
      'Add row',
    ]);
  });

  it('asks for a required cell that was never visited', async () => {
    const s = await adding();
    await s.enter('B5', '3');
    await s.expectShown('validation-message', 'Enter a value.');
    expect([s.cursor, s.changes.length]).to.eql(['A5', 0]);
  });

  it('waits for createItem, which may decline or fail', async () => {
    let answer;
    const s = await adding({ createItem: () => (answer = deferred()).promise });
    const declined = s.grid.addRow();
    answer.resolve(null);
    expect(await declined).to.equal(false);
    const failed = s.grid.addRow();
    answer.reject(new Error('No number left.'));
    expect(await failed).to.equal(false);
    await s.expectShown('error', 'No number left.');
    void s.grid.addRow();
    answer.resolve({ id: 9, name: 'Ready' });
    await eventually(() => expect(s.editor.value).to.equal('Ready'));
    await press('Enter');
    expect(s.values('id')).to.eql([1, 2, 3, 4, 9]);
  });

  it('works in an empty grid without createItem', async () => {
    const s = await sheet({ allowAdd: true, items: [] });
    await s.enter('A1', 'First');
    await type('Second');
    await press('Enter');
    expect(s.grid.items).to.eql([{ name: 'First' }, { name: 'Second' }]);
  });

  it('takes the rows that a paste has left over', async () => {
    const s = await adding();
    await s.goTo('A4');
    await s.paste('a\t1\nb\t2\n\t3\nc\t4\n');
    expect(s.values('name')).to.eql(['Bolt', 'Nut', 'Washer', 'a', 'b', 'c']);
    await s.expectShown('edit-bar', 'Enter a value');
    await press('Control+z');
    expect(s.grid.items).to.eql(PARTS);
  });
});
