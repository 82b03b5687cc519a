// Typing in a server's rows before they have arrived.
import { expect } from '@open-wc/testing';
import { deferred, eventually } from '../../support/dom.js';
import { manyParts, sheet } from '../../support/grid-editing.js';
import { press, type } from '../../support/input.js';

/** A sheet of 300 server rows, of which those from index 100 on wait for `gate`. */
async function slowServer(properties?) {
  const stored = manyParts(300);
  const gate = deferred();
  const saved = [];
  const s = await sheet({
    columns: ['name', 'count'],
    async dataSource({ start, count, sort }) {
      if (start >= 100) await gate.promise;
      const items = sort?.length ? stored.toReversed() : stored;
      return { items: items.slice(start, start + count), total: stored.length };
    },
    saveChanges: (changes) =>
      void saved.push(...changes.map(({ item }) => `${item.id} ${item.name} ${item.count}`)),
    ...properties,
  });
  await eventually(() => expect(s.text('A1')).to.equal('Part 1'));
  const expectSaved = (...rows) => eventually(() => expect(saved).to.eql(rows));
  return { s, gate, saved, expectSaved };
}

async function goToLastRow(s) {
  await s.goTo('A1');
  await press('Control+End', 'Home');
  await s.expectCursor('A300');
}

describe('typing in a row that has not arrived', () => {
  it('lands whole when the row comes in the middle of a word', async () => {
    const { s, gate, expectSaved } = await slowServer();
    await goToLastRow(s);
    await type('Long no');
    gate.resolve();
    await eventually(() => expect(s.editor.value).to.equal('Long no'));
    await type('te');
    await press('Enter');
    await expectSaved('300 Long note 300');
  });

  for (const [key, from, expected] of [
    ['Enter', 'A100', ['100 7 100', '101 8 101']],
    ['Tab', 'B100', ['100 Part 100 7', '101 8 101']],
  ]) {
    it(`goes on to that row after ${key} in the last loaded one`, async () => {
      const { s, gate, expectSaved } = await slowServer();
      await s.scrollTo({ top: 96 * s.row(1).offsetHeight });
      await s.enter(from, '7', key);
      await type('8');
      await press('Enter');
      gate.resolve();
      await expectSaved(...expected);
    });
  }

  it('lands whole in the row that comes, if the order changes first', async () => {
    const { s, gate, saved } = await slowServer();
    await goToLastRow(s);
    await type('Long no');
    s.grid.sort = [{ by: 'count', direction: 'desc' }];
    await type('te');
    gate.resolve();
    await eventually(() => expect(s.editor.value).to.equal('Long note'));
    await press('Enter');
    await eventually(() => expect(saved.join()).to.match(/^\d+ Long note \d+$/));
  });

  it('is quoted when the page fails, and later keys start no edit', async () => {
    const { s, gate, saved } = await slowServer();
    await goToLastRow(s);
    await type('Yew');
    gate.reject(new Error('Offline'));
    await s.expectShown('edit-bar', 'Not entered: Yew');
    await type('s');
    await s.expectShown('edit-bar', 'Not loaded.');
    expect([saved, s.editor, s.errors.length]).to.eql([[], undefined, 1]);
  });

  it('is quoted when the row turns out to be locked', async () => {
    const { s, gate, saved } = await slowServer({ rowReadOnly: ({ id }) => id === 300 });
    await goToLastRow(s);
    await type('Yew');
    gate.resolve();
    await s.expectShown('edit-bar', 'Not entered: Yew');
    expect(saved).to.eql([]);
  });

  it('ends by Escape', async () => {
    const { s } = await slowServer();
    await goToLastRow(s);
    await type('Yew');
    await press('Escape', 'Escape', 'Control+Home');
    await s.expectCursor('A1');
  });
});
