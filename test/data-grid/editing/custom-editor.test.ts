import { expect } from '@open-wc/testing';
import '../../../src/combo-box/index.js';
import { allByRole, byRole, deferred, eventually, record } from '../../support/dom.js';
import { partColumns, sheet } from '../../support/grid-editing.js';
import { click, press, type } from '../../support/input.js';

const combo = () =>
  Object.assign(document.createElement('x-combo-box'), { items: ['bag', 'box', 'kg', 'keg'] });
const withCombo = () => sheet({ columns: partColumns({ unit: { editor: combo } }) });
const input = (kind) => () => Object.assign(document.createElement('input'), { type: kind });

describe('an editor of your own', () => {
  it('gets the first typed letter, and commits the pick by Enter', async () => {
    const s = await withCombo();
    const leaked = record(s.box, 'input', 'change');
    await s.enter('D1', 'ke');
    await s.expectValues('unit', ['keg', 'bag', 'box', 'kg']);
    await s.expectCursor('D2');
    expect(leaked).to.eql([]);
    expect(s.grid.querySelector('x-combo-box')).to.equal(null);
  });

  it('waits for the reply of a combo box that Tab has left, with the keys that follow', async () => {
    const { promise, resolve } = deferred();
    const dataSource = () => promise.then(() => ({ items: ['keg'], total: 1 }));
    const editor = () => Object.assign(document.createElement('x-combo-box'), { dataSource });
    const s = await sheet({ columns: partColumns({ unit: { editor } }) });
    await s.enter('D1', 'keg', 'Tab');
    await press(' ');
    expect(s.changes).to.eql([]);
    resolve();
    await eventually(() => expect(s.grid.items[0]).to.include({ unit: 'keg', ok: false }));
    await s.expectCursor('E1');
  });

  it('lets the first Escape close the list, and the second the editor', async () => {
    const s = await withCombo();
    await s.goTo('D1');
    await press('Enter', 'Alt+ArrowDown');
    await eventually(() => byRole(s.grid, 'option', 'keg'));
    await press('Escape');
    expect(allByRole(s.grid, 'combobox')).to.have.length(1);
    await press('Escape');
    expect(allByRole(s.grid, 'combobox')).to.eql([]);
    expect([s.cursor, s.changes.length]).to.eql(['D1', 0]);
  });

  it('stays open through a click in its list', async () => {
    const s = await withCombo();
    await s.goTo('D1');
    await press('Enter', 'Alt+ArrowDown');
    await click(await eventually(() => byRole(s.grid, 'option', 'keg')));
    await press('Tab');
    expect([s.text('D1'), s.cursor]).to.eql(['keg', 'E1']);
  });

  it('reads a native number field the same in every language', async () => {
    const s = await sheet({
      lang: 'de',
      items: [{ id: 1, count: 1.5 }],
      columns: partColumns({ count: { editor: input('number') } }),
    });
    await s.goTo('B1');
    await press('Enter');
    await type('125');
    await press('Enter');
    expect(s.values('count')).to.eql([125]);
  });

  it('gives a native date field ISO text, and a native list the stored value', async () => {
    const list = () => {
      const select = document.createElement('select');
      select.append(new Option('Ten', '10'), new Option('Dozen', '12'));
      return select;
    };
    const s = await sheet({
      columns: partColumns({ count: { editor: list }, due: { editor: input('date') } }),
    });
    await s.goTo('B1');
    await press('Enter', 'ArrowDown', 'Tab', 'Enter');
    expect(s.grid.querySelector('input').value).to.equal('2025-03-04');
    s.grid.querySelector('input').value = '2026-01-02';
    await press('Enter');
    expect(s.grid.items[0]).to.include({ count: 12, due: '2026-01-02' });
  });

  it('takes a tag name', async () => {
    const s = await sheet({ columns: partColumns({ count: { editor: 'input' } }) });
    await s.enter('B1', '1,200');
    expect(s.grid.items[0].count).to.equal(1200);
  });

  it('reports a function that makes no element, and goes on working', async () => {
    const s = await sheet({ columns: partColumns({ name: { editor: () => undefined } }) });
    await s.goTo('A1');
    await press('Enter');
    await s.expectShown('error', 'editor: return an element');
    await s.enter('B1', '7');
    expect([s.errors.length, s.text('B1')]).to.eql([1, '7']);
  });
});
