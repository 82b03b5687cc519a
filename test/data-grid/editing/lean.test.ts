import { expect } from '@open-wc/testing';
import { offers } from '../../../src/data-grid/features/on-demand.js';
import { deferred, eventually, textOf } from '../../support/dom.js';
import { mountWith } from '../../support/grid-parts.js';
import { click, hover, mouseUp, press, type } from '../../support/input.js';
import { shows } from '../../support/page.js';

/** A grid with the lean entry's offers, and a field after it. Fetches wait while it is stalled. */
async function mountLean(properties = {}) {
  const fetched = [];
  let gate;
  const noted = Object.entries(offers).map(([name, offer]) => {
    const load = async () => {
      fetched.push(name);
      await gate;
      return offer.load();
    };
    return [name, { ...offer, load }];
  });
  // A pointer that rests over the grid counts as interest.
  await hover([780, 580]);
  const grid = await mountWith({ offer: Object.fromEntries(noted), ...properties });
  const field = grid.element.parentElement.appendChild(document.createElement('textarea'));
  const stall = () => {
    const { promise, resolve } = deferred();
    gate = promise;
    return resolve;
  };
  return Object.assign(grid, { fetched, field, stall });
}

describe('editing in the lean data grid', () => {
  it('loses no key that is typed before the editors have arrived', async () => {
    const grid = await mountLean();
    const release = grid.stall();
    grid.element.editable = true;
    await click(grid.cell(1));
    await type('Graz');
    await press('Enter');
    release();
    await shows(() => grid.column(), ['Zug', 'Graz', 'Bern']);
  });

  it('loses no paste', async () => {
    const grid = await mountLean({ editable: true });
    grid.field.value = 'Graz\nLinz';
    grid.field.focus();
    await press('Control+a', 'Control+c');
    const release = grid.stall();
    await click(grid.cell(1));
    await press('Control+v');
    release();
    await shows(() => grid.column(), ['Zug', 'Graz', 'Linz']);
  });

  it('loses no copy, and fetches no editors for it', async () => {
    const grid = await mountLean();
    const release = grid.stall();
    await click(grid.cell(1));
    await press('Control+c');
    release();
    await shows(() => grid.announcement, 'Copied 1 cell.');
    await eventually(async () => {
      grid.field.value = '';
      grid.field.focus();
      await press('Control+v');
      expect(grid.field.value.trim()).to.equal('Bonn');
    });
    expect(grid.fetched).not.to.include('editing');
  });

  it('loses no drag over cells', async () => {
    const grid = await mountLean();
    const release = grid.stall();
    await grid.startDrag(grid.cell(0, 0), grid.cell(1, 1));
    await mouseUp();
    release();
    const selected = () => grid.table.querySelectorAll('[role=gridcell][aria-selected=true]');
    await shows(() => [...selected()].map(textOf), ['Zug', 'CH', 'Bonn', 'DE']);
  });

  it('loses no drag of a row', async () => {
    const grid = await mountLean({ reorderable: true });
    const release = grid.stall();
    await grid.startDrag(grid.part('drag-handle', 0), grid.row(2), { y: 0.9 });
    await mouseUp();
    release();
    await shows(() => grid.column(), ['Bonn', 'Bern', 'Zug']);
  });

  it('opens an editor and the new row for a script that does not wait', async () => {
    const grid = await mountLean();
    const { element } = grid;
    element.editable = true;
    expect(await element.editCell(2)).to.equal(true);
    expect(grid.part('editor').value).to.equal('Bonn');
    element.allowAdd = true;
    expect(await element.addRow()).to.equal(true);
    expect(grid.part('editor', 3).value).to.equal('');
  });

  it('has nothing to undo or commit without the features, and names load() for a removal', async () => {
    const { element, fetched } = await mountLean();
    expect([element.canUndo, element.undo(), await element.commitEdit()]).to.eql([
      false,
      false,
      true,
    ]);
    expect(() => element.removeItems([1])).to.throw("load('mutations')");
    expect(fetched).to.eql([]);
    await element.load('mutations');
    expect([element.removeItems([1]), element.canUndo]).to.eql([1, true]);
  });
});
