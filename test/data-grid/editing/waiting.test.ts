// Input that comes while a validator or createItem is awaited.
import { expect } from '@open-wc/testing';
import '../../../src/combo-box/index.js';
import { compose, confirmComposition } from '../../support/browser.js';
import { deferred, eventually, focused } from '../../support/dom.js';
import { partColumns, PARTS, sheet } from '../../support/grid-editing.js';
import { click, press, type } from '../../support/input.js';

/** A sheet whose every row check waits until `answer` is called. */
async function slow(properties?, verdictOf = (_row) => undefined) {
  const gate = deferred();
  const validateRow = (row) => gate.promise.then(() => verdictOf(row));
  return { s: await sheet({ validateRow, ...properties }), answer: () => gate.resolve() };
}

describe('input while a check is awaited', () => {
  it('lands whole, cell after cell', async () => {
    const { s, answer } = await slow();
    await s.enter('A1', 'Yew', 'Tab');
    await type('12500');
    await press('Backspace', 'Enter');
    await type('7');
    await press('Enter');
    answer();
    await s.expectValues('count', [1250, 7, 30, 40]);
    expect(s.values('name')[0]).to.equal('Yew');
    await s.expectCursor('B3');
  });

  it('goes on with real keys in the middle of a word, in a list too', async () => {
    const { s, answer } = await slow({ columns: partColumns({ due: { readOnly: true } }) });
    await s.enter('B4', '5', 'Tab');
    await type('b');
    answer();
    await eventually(() => expect(s.editor.value).to.equal('bag'));
    await type('o');
    await press('Enter');
    await s.expectValues('unit', ['box', 'bag', 'box', 'box']);
  });

  it('keeps letters that come without a key, and composed ones', async () => {
    const { s, answer } = await slow();
    await s.enter('A1', 'Yew');
    await type('Tür ');
    await compose('ゆ');
    await confirmComposition('柚');
    await press('Enter');
    answer();
    await s.expectValues('name', ['Yew', 'Tür 柚', 'Washer', 'Anchor']);
  });

  it('is quoted when the value before it is refused', async () => {
    const { s, answer } = await slow({}, (row) => row.name === 'Yew' && 'No yew.');
    await s.enter('A1', 'Yew', 'Tab');
    await type('1250');
    await press('Enter');
    answer();
    await s.expectShown('edit-bar', 'Not entered: 1250');
    expect([s.editor.value, s.shown('validation-message')]).to.eql(['Yew', 'No yew.']);
    expect(s.grid.items).to.equal(PARTS);
  });

  it('stops at a queued value that cannot be read', async () => {
    const { s, answer } = await slow();
    await s.enter('A1', 'Yew', 'Tab');
    await press('x', 'Enter', '9', 'Enter');
    answer();
    await s.expectShown('edit-bar', 'Not entered: 9');
    expect([s.editor.value, s.values('count')]).to.eql(['x', [10, 20, 30, 40]]);
  });

  it('follows a click to its record', async () => {
    const { s, answer } = await slow();
    await s.enter('A1', 'Yew');
    await click(s.cell('B4'));
    await type('77');
    await press('Enter');
    s.grid.sort = [{ by: 'name' }];
    answer();
    await s.expectValues('count', [10, 20, 30, 77]);
  });

  it('still undoes when the next row has gone, and names the keys that were meant for it', async () => {
    const { s, answer } = await slow();
    await s.enter('A1', 'Yew');
    await press('Control+z', 'Delete');
    s.grid.items = PARTS.toSpliced(1, 1);
    answer();
    await s.expectShown('edit-bar', 'Not entered: Delete');
    await eventually(() => expect(s.grid.canRedo).to.equal(true));
    expect(s.values('name')).to.eql(['Bolt', 'Washer', 'Anchor']);
  });

  it('undoes the awaited edit, not the one before it', async () => {
    const { s, answer } = await slow();
    s.grid.removeItems([4]);
    await s.enter('A1', 'Yew');
    await press('Control+z');
    answer();
    await eventually(() => expect(s.changes).to.have.length(3));
    expect(s.values('name')).to.eql(['Bolt', 'Nut', 'Washer']);
  });

  it('lands after the user has gone to another field, and leaves focus there', async () => {
    const { s, answer } = await slow();
    await s.enter('A1', 'Yew', 'Tab');
    await type('1250');
    await click(s.outside);
    const committed = s.grid.commitEdit();
    answer();
    expect(await committed).to.equal(true);
    expect(s.grid.items[0]).to.include({ name: 'Yew', count: 1250 });
    expect(focused()).to.equal(s.outside);
  });

  it('reaches a combo box that is the next editor', async () => {
    const editor = () =>
      Object.assign(document.createElement('x-combo-box'), { items: ['bag', 'box', 'kg'] });
    const { s, answer } = await slow({ columns: [{ field: 'name' }, { field: 'unit', editor }] });
    await s.enter('A1', 'Yew', 'Tab');
    await type('kg');
    await press('Enter');
    answer();
    await s.expectValues('unit', ['kg', 'bag', 'box', 'kg']);
  });

  it('ends with a second Escape', async () => {
    const { s } = await slow();
    await s.enter('A1', 'Yew', 'Tab');
    await press('5', 'Escape', 'Escape');
    await s.expectShown('edit-bar', 'Not entered: 5');
    expect([s.editor, s.cursor]).to.eql([undefined, 'A1']);
  });

  it('fills a new row whose item comes late', async () => {
    const item = deferred();
    const s = await sheet({ allowAdd: true, createItem: () => item.promise });
    await s.goTo('A4');
    await press('ArrowDown');
    await type('Screw');
    await press('Tab', '9', 'Enter');
    item.resolve({ id: 5 });
    await eventually(() => expect(s.grid.items[4]).to.eql({ id: 5, name: 'Screw', count: 9 }));
  });

  it('is quoted from its first letter when createItem fails', async () => {
    const item = deferred();
    const s = await sheet({ allowAdd: true, createItem: () => item.promise });
    await s.goTo('A4');
    await press('ArrowDown');
    await type('Screw');
    item.reject(new Error('Offline.'));
    await s.expectShown('edit-bar', 'Not entered: Screw');
  });
});
