import { expect } from '@open-wc/testing';
import { violationsIn } from '../../support/axe.js';
import {
  can,
  compose,
  confirmComposition,
  doubleClick,
  engine,
  itIf,
  tap,
} from '../../support/browser.js';
import { byRole, eventually, focused, record } from '../../support/dom.js';
import { manyParts, partColumns, PARTS, sheet } from '../../support/grid-editing.js';
import { click, press, type } from '../../support/input.js';

describe('editing a cell', () => {
  it('replaces the value by typing, reports new data once and moves down', async () => {
    const s = await sheet();
    const leaked = record(s.box, 'input', 'change');
    await s.enter('A1', 'Screw');
    expect(s.values('name')).to.eql(['Screw', 'Nut', 'Washer', 'Anchor']);
    expect([s.text('A1'), s.cursor, s.editor]).to.eql(['Screw', 'A2', undefined]);
    expect(s.changes).to.have.length(1);
    expect(s.changes[0].detail.changes[0]).to.include({
      type: 'update',
      key: 1,
      previous: PARTS[0],
    });
    expect(leaked).to.eql([]);
  });

  for (const [way, open] of Object.entries({
    Enter: () => press('Enter'),
    F2: () => press('F2'),
    'a double click': (cell) => doubleClick(cell),
  })) {
    it(`opens by ${way} with the value, and activates nothing`, async () => {
      const s = await sheet();
      const activations = record(s.grid, 'x-activate');
      await s.goTo('A2');
      await open(s.cell('A2'));
      await type('s');
      await press('Shift+Enter');
      expect([s.text('A2'), s.cursor, activations.length]).to.eql(['Nuts', 'A1', 0]);
    });
  }

  it('restores by Escape, and writes nothing when untouched', async () => {
    const s = await sheet();
    await s.enter('A1', 'Screw', 'Escape');
    expect([s.text('A1'), s.cursor]).to.eql(['Bolt', 'A1']);
    await press('Enter', 'Enter');
    expect(s.changes).to.eql([]);
    expect(s.grid.canUndo).to.equal(false);
  });

  it('moves by Tab to the next cell that can be edited, into the next row too', async () => {
    const s = await sheet({
      columns: partColumns({ count: { readOnly: true }, ok: { readOnly: true } }),
    });
    await s.enter('A1', 'x', 'Tab');
    expect(s.cursor).to.equal('C1');
    await s.enter('D1', 'k', 'Tab');
    expect(s.cursor).to.equal('A2');
    await type('y');
    await press('Shift+Tab');
    expect([s.cursor, s.text('D1'), s.text('A2')]).to.eql(['D1', 'kg', 'y']);
  });

  it('keeps the arrow keys for the caret, but leaves by Down after typing', async () => {
    const s = await sheet();
    await s.goTo('A1');
    await press('F2', 'Home', 'ArrowRight', 'Delete', 'Enter');
    await type('Pin');
    await press('ArrowDown');
    expect([s.text('A1'), s.text('A2'), s.cursor]).to.eql(['Blt', 'Pin', 'A3']);
  });

  it('commits on a click on another cell, and before the click on a button outside', async () => {
    const s = await sheet();
    await s.goTo('A1');
    await type('One');
    await s.goTo('A2');
    await type('Two');
    let seen;
    s.outside.onclick = () => (seen = s.values('name'));
    await click(s.outside);
    expect(seen).to.eql(['One', 'Two', 'Washer', 'Anchor']);
    expect(focused()).to.equal(s.outside);
  });

  it('shows and reads numbers and dates in the language of the page', async () => {
    const s = await sheet({ lang: 'de-DE' });
    await s.enter('B1', '7.000,25', 'Tab');
    await type('1.12.2025');
    await press('Enter');
    expect(s.grid.items[0]).to.include({ count: 7000.25, due: '2025-12-01' });
    expect([s.text('B1'), s.text('C1')]).to.eql(['7.000,25', '01.12.2025']);
  });

  it('gives a blank date the kind of its column', async () => {
    const s = await sheet({ items: [{ id: 1, due: new Date(2025, 0, 1) }, { id: 2 }] });
    await s.enter('C2', '3/4/2025');
    expect(s.grid.items[1].due).to.eql(new Date(2025, 2, 4));
  });

  it('takes a day from the calendar into the editor', async () => {
    const s = await sheet({ lang: 'de' });
    await s.goTo('C1');
    await press('Enter');
    // No driver reaches the browser's own calendar, so the test stands in for it.
    const calendar = s.cell('C1').querySelector('[type=date]');
    let shown;
    calendar.showPicker = () => (shown = calendar.value);
    await click(byRole(s.grid, 'button', 'Choose a date'));
    calendar.value = '2025-12-24';
    calendar.dispatchEvent(new Event('change'));
    expect([shown, focused().value]).to.eql(['2025-03-04', '24.12.2025']);
    await press('Enter');
    expect(s.grid.items[0].due).to.equal('2025-12-24');
  });

  it('keeps the spelling of a check box that is stored as text', async () => {
    const items = ['yes', 'false', 'TRUE', 'No', null].map((ok, id) => ({ id, ok }));
    const s = await sheet({ items, columns: [{ field: 'ok', type: 'boolean' }] });
    await s.goTo('A1');
    for (let row = 0; row < items.length; row++) await press(' ', 'ArrowDown');
    expect(s.values('ok')).to.eql(['no', 'true', 'FALSE', 'Yes', 'yes']);
    await s.goTo('A1');
    await s.paste('TRUE\nFALSE');
    expect(s.values('ok').slice(0, 2)).to.eql(['yes', 'false']);
  });

  it('flips a check box by Space and by click', async () => {
    const s = await sheet();
    await s.goTo('E1');
    await press(' ');
    await click(byRole(s.cell('E2'), 'checkbox'));
    await click(byRole(s.cell('E3'), 'checkbox'));
    expect(s.values('ok')).to.eql([false, true, false, true]);
    expect(byRole(s.cell('E2'), 'checkbox').ariaChecked).to.equal('true');
  });

  it('offers the options of the row, which follow another cell', async () => {
    const units = { Bolt: ['box'], Rope: ['m', 'ft'] };
    const s = await sheet({
      items: [PARTS[0]],
      columns: partColumns({ unit: { required: true, options: (row) => units[row.name] } }),
    });
    await s.enter('A1', 'Rope');
    await s.goTo('D1');
    await press('Enter');
    expect([...s.editor.options].map(({ text }) => text)).to.eql(['box', 'm', 'ft']);
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect(s.values('unit')).to.eql(['ft']);
  });

  it('keeps line breaks', async () => {
    const s = await sheet({ items: [{ id: 1, name: 'a\nb' }] });
    await s.goTo('A1');
    await press('Enter', 'Alt+Enter', 'c', 'Enter');
    expect(s.values('name')).to.eql(['a\nb\nc']);
  });

  it('writes a nested field to a copy with the same prototype', async () => {
    class Part {
      size = Object.freeze({ width: 1, height: 2 });
    }
    const s = await sheet({
      items: [Object.freeze(new Part())],
      columns: [{ field: 'size.width' }],
    });
    await s.enter('A1', '5');
    await s.enter('A1', '6');
    expect(s.grid.items[0])
      .to.be.instanceOf(Part)
      .and.deep.include({ size: { width: 6, height: 2 } });
  });

  it('takes a composition that starts on the cell whole into the editor', async () => {
    const s = await sheet();
    await s.goTo('A1');
    await compose('に');
    await compose('にほん');
    if (engine === 'chromium') expect(s.text('A1')).to.contain('にほん');
    await confirmComposition('日本');
    await eventually(() => expect(s.editor.value).to.equal('日本'));
    await compose('ご');
    await confirmComposition('語');
    expect(s.changes).to.eql([]);
    await press('Enter');
    expect([s.text('A1'), s.text('A2')]).to.eql(['日本語', 'Nut']);
  });

  it('survives scrolling away, and lands in its own row', async () => {
    const s = await sheet({ items: manyParts(1000) });
    await s.goTo('A2');
    await type('Far');
    await s.scrollTo({ top: 9000 });
    await eventually(() => s.cell('A285'));
    await type(' away');
    await press('Enter');
    expect(s.values('name').filter((name) => !name.startsWith('Part'))).to.eql(['Far away']);
    expect(s.grid.items[1].name).to.equal('Far away');
  });

  it('survives new items and columns, and keeps what they changed', async () => {
    const s = await sheet();
    await s.goTo('A2');
    await type('Wing');
    s.grid.columns = partColumns();
    s.grid.items = PARTS.map((part) => ({ ...part, count: 0 })).reverse();
    await s.expectCursor('A3');
    await type(' nut');
    await press('Enter');
    expect(s.grid.items[2]).to.include({ id: 2, name: 'Wing nut', count: 0 });
  });

  it('says so when its row is removed, and writes to no other', async () => {
    const s = await sheet();
    await s.goTo('A2');
    await type('Lost');
    s.grid.items = PARTS.filter(({ id }) => id !== 2);
    await s.expectShown('edit-bar', 'The edit was cancelled');
    await s.expectCursor('A2');
    expect(s.values('name')).to.eql(['Bolt', 'Washer', 'Anchor']);
  });

  itIf(can.touch)('opens by a second tap, and commits by a tap elsewhere', async () => {
    const s = await sheet();
    await tap(s.cell('A1'), { x: 0.1 });
    await s.expectCursor('A1');
    expect(s.editor).to.equal(undefined);
    await tap(s.cell('A1'), { x: 0.9 });
    await eventually(() => expect(focused()).to.equal(s.editor));
    await type('s');
    await tap(s.cell('B4'));
    await s.expectCursor('B4');
    expect(s.text('A1')).to.equal('Bolts');
  });

  it('can be driven by methods', async () => {
    const s = await sheet();
    expect(await s.grid.editCell(3, 'name')).to.equal(false);
    expect(await s.grid.editCell(2, 'count')).to.equal(true);
    await type('x');
    expect(await s.grid.commitEdit()).to.equal(false);
    await press('Backspace', '5');
    expect(await s.grid.commitEdit()).to.equal(true);
    expect([s.text('B2'), s.cursor]).to.eql(['205', 'B2']);
  });

  it('passes axe with an editor and its message open', async () => {
    const s = await sheet({ allowAdd: true });
    await s.enter('C1', 'soon');
    await s.expectShown('validation-message', 'Enter a date');
    expect(await violationsIn(s.grid)).to.eql([]);
  });
});
