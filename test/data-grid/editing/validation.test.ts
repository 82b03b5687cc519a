import { expect } from '@open-wc/testing';
import { byRole, deferred, eventually, focused } from '../../support/dom.js';
import { partColumns, PARTS, sheet } from '../../support/grid-editing.js';
import { click, press, type } from '../../support/input.js';

describe('validation', () => {
  it('keeps failing text in the editor with the message, whatever is pressed', async () => {
    const s = await sheet();
    await s.enter('B1', '12x');
    await s.expectShown('validation-message', 'Enter a number');
    await press('Tab');
    await click(s.cell('A4'));
    expect(focused()).to.equal(s.editor).and.include({ value: '12x', ariaInvalid: 'true' });
    expect(s.announced).to.contain('Enter a number');
    await press('Backspace');
    expect(s.shown('validation-message')).to.equal('');
    await press('Enter');
    expect(s.text('B1')).to.equal('12');
  });

  it('keeps failing text when focus leaves, without taking focus back', async () => {
    const s = await sheet();
    await s.goTo('B1');
    await type('x');
    await click(s.outside);
    await s.expectShown('validation-message', 'Enter a number');
    expect([s.editor.value, focused()]).to.eql(['x', s.outside]);
  });

  it('checks required, min, max and validate', async () => {
    const validate = (count, row) =>
      count === 13 && `No 13 ${row.name}s, you asked for ${row.count}.`;
    const s = await sheet({
      columns: partColumns({ count: { required: true, min: 1, max: 99, validate } }),
    });
    await s.goTo('B1');
    for (const [text, message] of [
      ['0', 'Enter 1 or more.'],
      ['100', 'Enter 99 or less.'],
      ['13', 'No 13 Bolts, you asked for 13.'],
    ]) {
      await type(text);
      await press('Enter');
      await s.expectShown('validation-message', message);
      await press('Escape');
    }
    await press('Delete');
    await s.expectShown('edit-bar', 'Enter a value (1).');
    expect(s.changes).to.eql([]);
  });

  it('keeps a blank of a required column from setValue', async () => {
    const setValue = (row, name) => ({ ...row, name: name[0].toUpperCase() });
    const s = await sheet({ columns: partColumns({ name: { required: true, setValue } }) });
    await s.goTo('A1');
    await press('Delete');
    await s.expectShown('edit-bar', 'Enter a value (1).');
    expect(s.errors).to.eql([]);
  });

  it('waits for an asynchronous check, and drops it on Escape', async () => {
    let answer;
    const s = await sheet({
      columns: partColumns({ name: { validate: () => (answer = deferred()).promise } }),
    });
    await s.enter('A1', 'Nut');
    await type('zz');
    answer.resolve('Taken.');
    await s.expectShown('validation-message', 'Taken.');
    expect(s.editor.value).to.equal('Nut');
    await press('s', 'Enter');
    answer.resolve();
    await s.expectCursor('A2');
    await s.enter('A2', 'Late');
    await press('Escape');
    answer.resolve();
    await s.goTo('B2');
    expect(s.values('name')).to.eql(['Nuts', 'Nut', 'Washer', 'Anchor']);
  });

  it('goes to a clicked cell once the check has passed', async () => {
    const answer = deferred();
    const s = await sheet({ columns: partColumns({ name: { validate: () => answer.promise } }) });
    await s.goTo('A1');
    await type('Pin');
    await click(s.cell('B4'));
    answer.resolve();
    await s.expectCursor('B4');
    expect(s.text('A1')).to.equal('Pin');
  });

  it('shows a validator that fails, and fires x-error', async () => {
    const s = await sheet({
      columns: partColumns({ name: { validate: () => Promise.reject(new Error('Offline.')) } }),
    });
    await s.enter('A1', 'Pin');
    await s.expectShown('validation-message', 'Offline.');
    expect([s.errors.length, s.changes.length, s.editor.value]).to.eql([1, 0, 'Pin']);
  });

  for (const [kind, wrap] of [
    ['at once', (verdict) => verdict],
    ['later', (verdict) => Promise.resolve(verdict)],
  ]) {
    it(`marks a row that a field without a column makes invalid, ${kind}`, async () => {
      const items = PARTS.map((part) => ({ ...part, stock: 15 }));
      const s = await sheet({
        items,
        validateRow: (row) => wrap({ stock: row.count > row.stock && 'Out of stock.' }),
      });
      await eventually(() =>
        expect([s.row(1).title, s.row(2).title]).to.eql(['', 'Out of stock.']),
      );
      await s.goTo('A2');
      await s.expectShown('validation-message', 'Out of stock.');
      await s.enter('A2', 'Cap');
      await s.expectCursor('A3');
      await s.enter('B2', '5');
      await eventually(() => expect([s.text('A2'), s.row(2).title]).to.eql(['Cap', '']));
      await s.enter('B1', '16');
      await eventually(() => expect(s.editor.ariaDescription).to.equal('Out of stock.'));
      expect(s.grid.items[0].count).to.equal(10);
    });
  }

  it('lets x-before-edit keep the old value', async () => {
    const s = await sheet();
    let detail;
    s.grid.addEventListener('x-before-edit', (event) => {
      ({ detail } = event);
      event.preventDefault();
    });
    await s.enter('B2', '5');
    expect(detail).to.include({ key: 2, item: PARTS[1], value: 5, previousValue: 20 });
    expect([s.text('B2'), s.editor, s.changes.length]).to.eql(['20', undefined, 0]);
  });

  it('refuses a key that another row has', async () => {
    const s = await sheet({ columns: [{ field: 'id' }] });
    await s.enter('A1', '2');
    await s.expectShown('validation-message', 'already has the key 2');
    await press('0', 'Enter');
    expect(s.values('id')).to.eql([20, 2, 3, 4]);
    await press('Control+z');
    expect([s.values('id'), s.grid.canUndo]).to.eql([[1, 2, 3, 4], false]);
  });
});

describe('a save that is rejected', () => {
  async function saving() {
    const saves = [];
    const saveChanges = (changes) => saves[saves.push({ changes, ...deferred() }) - 1].promise;
    return { s: await sheet({ saveChanges }), saves };
  }

  it('rolls back visibly, keeps later edits and can be retried', async () => {
    const { s, saves } = await saving();
    await s.enter('A1', 'Pin');
    await s.enter('B1', '11');
    expect(saves[0].changes).to.eql([
      { type: 'update', key: 1, item: { ...PARTS[0], name: 'Pin' }, previous: PARTS[0] },
    ]);
    saves[0].reject(new Error('Offline.'));
    await s.expectShown('error', 'Not saved: Offline.');
    expect([s.text('A1'), s.text('B1'), s.row(1).title, s.errors.length]).to.eql([
      'Bolt',
      '11',
      'Not saved: Offline.',
      1,
    ]);
    expect(s.changes.at(-1).detail.items[0].name).to.equal('Bolt');
    await click(byRole(s.grid, 'button', 'Retry'));
    expect([s.text('A1'), s.row(1).title, saves.length]).to.eql(['Pin', '', 3]);
  });

  it('leaves no undo step', async () => {
    const { s, saves } = await saving();
    await s.enter('A1', 'Pin');
    saves[0].reject(new Error('No.'));
    await s.expectShown('error', 'No.');
    expect(s.grid.canUndo).to.equal(false);
  });

  it('goes back to the stored value when two edits of one cell both fail', async () => {
    const { s, saves } = await saving();
    await s.enter('A1', 'One');
    await s.enter('A1', 'Two');
    saves[0].reject(new Error('First.'));
    await s.expectShown('error', 'First.');
    expect(s.text('A1')).to.equal('Two');
    saves[1].reject(new Error('Second.'));
    await s.expectShown('error', 'Second.');
    expect(s.text('A1')).to.equal('Bolt');
  });

  it('puts a removed row back in its place', async () => {
    const { s, saves } = await saving();
    s.grid.removeItems([2]);
    saves[0].reject(new Error('In use.'));
    await s.expectValues('id', [1, 2, 3, 4]);
  });
});
