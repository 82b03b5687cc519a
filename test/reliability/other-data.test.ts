// An open edit belongs to its record, not to whatever has the same key next.
import { expect, nextFrame } from '@open-wc/testing';
import { eventually } from '../support/dom.js';
import { PARTS, sheet } from '../support/grid-editing.js';
import { press, type } from '../support/input.js';
import { treeView } from '../support/tree-view.js';

const OTHERS = PARTS.map((part) => ({ ...part, name: `Other ${part.id}` }));

describe('an open edit, when the items are replaced', () => {
  async function typing() {
    const parts = await sheet();
    await parts.goTo('B2');
    await type('77');
    return parts;
  }

  it('ends in the grid, and says so, for other records with the same keys', async () => {
    const parts = await typing();
    parts.grid.items = OTHERS;
    expect(await parts.grid.commitEdit()).to.equal(false);
    await eventually(() => expect(parts.announced).to.contain('The edit was cancelled'), 2000);
    expect([parts.editor, parts.grid.items]).to.eql([undefined, OTHERS]);
    await parts.expectCursor('B2');
  });

  it('drops a new row that was begun for the earlier records', async () => {
    const parts = await sheet({ allowAdd: true });
    await parts.grid.addRow();
    await type('Screw');
    parts.grid.items = OTHERS;
    await eventually(() => expect(!!parts.editor).to.equal(false), 2000);
    expect(parts.grid.items).to.equal(OTHERS);
  });

  it('goes on in the grid when only the numbers are new, in every row', async () => {
    const parts = await typing();
    parts.grid.items = PARTS.map((part) => ({ ...part, count: part.count + 1 }));
    await nextFrame();
    await press('Enter');
    await parts.expectValues('count', [11, 77, 31, 41]);
  });

  for (const [name, outcome] of [
    ['Pear', 'Plum'],
    ['Other', 'Other'],
  ]) {
    it(`${name === outcome ? 'ends' : 'goes on'} in the tree when Pear comes back as ${name}`, async () => {
      const tree = await treeView({ items: [{ id: 1, name: 'Pear' }], editable: true });
      await tree.click('Pear');
      await press('F2');
      await type('Plum');
      await tree.set({ items: [{ id: 1, name }] });
      await press('Enter');
      await tree.hasFocusOn(outcome);
    });
  }
});
