import { expect } from '@open-wc/testing';
import { CollectionView } from '../../../src/collection-view/index.js';
import { Command } from '../../../src/command/index.js';
import { byRole, deferred, eventually, focused } from '../../support/dom.js';
import { PARTS, sheet } from '../../support/grid-editing.js';
import { click, press, type } from '../../support/input.js';

async function withCommands(make) {
  const view = new CollectionView(PARTS);
  const commands = make(view).map((options) => new Command(options));
  const columns = [{ field: 'name' }, { header: 'Actions', width: 300, commands }];
  return sheet({ items: view, columns, menu: commands });
}

const remove = (view) => ({
  label: 'Remove',
  shortcut: 'Delete',
  execute: (row) => view.remove(row.id),
});

describe('row commands', () => {
  it('remove a row, leave focus on its neighbour and can be undone', async () => {
    const s = await withCommands((view) => [remove(view)]);
    await click(byRole(s.cell('B1'), 'button', 'Remove'));
    await eventually(() => expect([s.text('A1'), focused()]).to.eql(['Nut', s.cell('B1')]));
    await press('Enter');
    await eventually(() => expect(s.text('A1')).to.equal('Washer'));
    await press('Control+z', 'Control+z');
    expect(s.values('id')).to.eql([1, 2, 3, 4]);
  });

  it('respect a read-only row as button, shortcut and menu entry, unless allowed', async () => {
    const opened = [];
    const open = { label: 'Open', allowReadOnly: true, execute: (row) => opened.push(row.id) };
    const s = await withCommands((view) => [remove(view), open]);
    expect(byRole(s.cell('B3'), 'button', 'Remove').ariaDisabled).to.equal('true');
    await click(byRole(s.cell('B3'), 'button', 'Remove'));
    await click(byRole(s.cell('B3'), 'button', 'Open'));
    await press('Delete', 'Shift+F10');
    expect((await eventually(() => byRole(s.grid, 'menuitem', /Remove/))).ariaDisabled).to.equal(
      'true',
    );
    expect([s.values('id'), opened]).to.eql([[1, 2, 3, 4], [3]]);
  });

  it('are chosen by keyboard among several', async () => {
    const ran = [];
    const s = await withCommands(() =>
      ['One', 'Two'].map((label) => ({ label, execute: (row) => ran.push(label + row.id) })),
    );
    await s.goTo('A2');
    await press('ArrowRight', 'Enter', 'ArrowRight', 'Enter');
    await press('Enter', 'Escape');
    expect([ran, focused()]).to.eql([['Two2'], s.cell('B2')]);
  });

  it('get the row with the edit that their click committed, and leave an editor its Delete key', async () => {
    const names = [];
    const s = await withCommands((view) => [
      remove(view),
      { label: 'Send', execute: (row) => names.push(row.name) },
    ]);
    await s.goTo('A1');
    await type('xPin');
    await press('Home', 'Delete');
    await click(byRole(s.cell('B1'), 'button', 'Send'));
    expect(names).to.eql(['Pin']);
  });

  it('can be undone when they remove their row after a question', async () => {
    const answer = deferred();
    const s = await withCommands((view) => [
      { label: 'Remove', execute: (row) => answer.promise.then(() => view.remove(row.id)) },
    ]);
    await click(byRole(s.cell('B2'), 'button', 'Remove'));
    answer.resolve();
    await s.expectValues('id', [1, 3, 4]);
    await press('Control+z');
    expect(s.values('id')).to.eql([1, 2, 3, 4]);
  });

  it('show a failure', async () => {
    const s = await withCommands(() => [
      { label: 'Send', execute: () => Promise.reject(new Error('Offline.')) },
    ]);
    await click(byRole(s.cell('B1'), 'button', 'Send'));
    await s.expectShown('error', 'Offline.');
    expect([s.errors.length, s.cursor]).to.eql([1, 'B1']);
  });
});
