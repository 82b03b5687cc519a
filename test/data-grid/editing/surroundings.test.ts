import { expect, fixture } from '@open-wc/testing';
import { CollectionView } from '../../../src/collection-view/index.js';
import { doubleClick } from '../../support/browser.js';
import { allByRole, byRole, eventually, focused } from '../../support/dom.js';
import { manyParts, partColumns, PARTS, sheet } from '../../support/grid-editing.js';
import { click, hover, mouseDown, mouseUp, press, type } from '../../support/input.js';

describe('editing in odd surroundings', () => {
  it('keeps Escape and Enter from a dialog and a form around it', async () => {
    const s = await sheet();
    const dialog = await fixture(
      '<dialog><form method="dialog"><button>Done</button></form></dialog>',
    );
    s.grid.style.width = '700px';
    s.grid.columns = partColumns({ name: { editor: 'input' } });
    dialog.firstChild.append(s.grid);
    dialog.showModal();
    await s.enter('A1', 'Pin');
    await s.enter('B1', 'x');
    await s.expectShown('validation-message', 'Enter a number');
    await press('Escape');
    expect([dialog.open, s.text('A1'), s.cursor]).to.eql([true, 'Pin', 'B1']);
    await press('Escape');
    await eventually(() => expect(dialog.open).to.equal(false));
  });

  it('fills from the handle on the left, right to left', async () => {
    const s = await sheet();
    s.box.dir = 'rtl';
    await s.goTo('B1');
    const { left, bottom } = s.cell('B1').getBoundingClientRect();
    await mouseDown([left + 4, bottom - 4]);
    await hover(s.cell('B2'));
    await mouseUp();
    expect(s.values('count')).to.eql([10, 10, 30, 40]);
  });

  it('keeps an editor whose column is scrolled away', async () => {
    const columns = Array.from({ length: 200 }, (_, index) => ({ field: `f${index}`, width: 100 }));
    const s = await sheet({ columns, items: [{ id: 1 }] });
    await s.goTo('A1');
    await type('Far');
    await s.scrollTo({ left: 12_000 });
    await eventually(() => byRole(s.grid, 'columnheader', /^F ?122/));
    await type(' away');
    await press('Tab', 'x', 'Enter');
    expect(s.grid.items).to.eql([{ id: 1, f0: 'Far away', f1: 'x' }]);
  });

  it('keeps text and caret while a live feed moves the row', async () => {
    const view = new CollectionView(manyParts(100));
    const s = await sheet({ items: view, sort: [{ by: 'count' }] });
    await s.goTo('A2');
    await press('F2', 'Home');
    for (const [count, letter] of [
      [90, 'a'],
      [0, 'b'],
      [50, 'c'],
    ]) {
      view.update(2, { count });
      await s.grid.updateComplete;
      await type(letter);
    }
    await press('Enter');
    expect(view.get(2)).to.include({ name: 'abcPart 2', count: 50 });
  });

  it('keeps a grid in a details panel apart from the outer one', async () => {
    const inner = Object.assign(document.createElement('x-data-grid'), {
      label: 'Lots',
      editable: true,
      items: [{ lot: 'L1' }],
    });
    const s = await sheet({ renderDetails: () => inner, detailsKeys: [1] });
    await doubleClick(await eventually(() => byRole(inner, 'gridcell', 'L1')));
    await type('2');
    await press('Enter');
    expect(inner.items).to.eql([{ lot: 'L12' }]);
    await s.paste('L3');
    expect(inner.items).to.eql([{ lot: 'L3' }]);
    await press('Control+z');
    expect([inner.items, s.grid.items, s.grid.canUndo]).to.eql([[{ lot: 'L12' }], PARTS, false]);
  });

  it('keeps typed text when the grid is moved on the page', async () => {
    const s = await sheet();
    await s.goTo('A1');
    await type('Pin');
    s.box.append(s.grid);
    await s.grid.updateComplete;
    await s.grid.commitEdit();
    expect(s.values('name')[0]).to.equal('Pin');
  });

  it('commits when a header is clicked, and then sorts', async () => {
    const s = await sheet();
    await s.goTo('A1');
    await type('Zip');
    await click(allByRole(s.grid, 'columnheader')[0], { x: 0.2 });
    await eventually(() => expect(s.text('A4')).to.equal('Zip'));
    expect(focused().role).to.equal('columnheader');
  });

  it('goes on when a listener changes the data that it is told about', async () => {
    const s = await sheet();
    s.grid.addEventListener('x-items-change', ({ detail }) => {
      s.grid.items = detail.items
        .map((part) => ({ ...part, due: '2030-01-01' }))
        .filter(({ name }) => name !== 'Drop');
    });
    await s.enter('A1', 'Pin');
    await type('Drop');
    await press('Enter');
    expect([s.values('name'), s.cursor, s.errors]).to.eql([['Pin', 'Washer', 'Anchor'], 'A2', []]);
  });

  it('leaves null items alone, and shows a message as text', async () => {
    const validate = (text) => `<b>${text}</b> is wrong`;
    const s = await sheet({
      items: [null, PARTS[0]],
      columns: partColumns({ name: { validate } }),
    });
    await s.enter('A1', 'x', 'Delete');
    await s.enter('A2', 'x');
    await s.expectShown('validation-message', '<b>x</b> is wrong');
    expect([s.changes, s.errors]).to.eql([[], []]);
  });

  it('saves a loaded CSV file again with its edit, odd headers included', async () => {
    const s = await sheet({ columns: undefined });
    await s.grid.loadCsv('id;a.b;__proto__\n1;00501;1,5\n1;x;2');
    await s.enter('B2', 'y', 'Tab');
    await type('-3');
    await press('Enter');
    expect(s.grid.toCsv()).to.equal('id,a.b,__proto__\r\n1,00501,1.5\r\n1,y,-3\r\n');
  });
});
