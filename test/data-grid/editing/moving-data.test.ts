// The data, its order or its filter changes under the user's hands.
import { expect, nextFrame } from '@open-wc/testing';
import { CollectionView } from '../../../src/collection-view/index.js';
import { byRole, deferred, eventually, focused } from '../../support/dom.js';
import { manyParts, partColumns, PARTS, sheet } from '../../support/grid-editing.js';
import { click, hover, mouseDown, mouseUp, press, type } from '../../support/input.js';

const changed = (items, change) => [...items].map((item) => ({ ...item, ...change(item) }));

async function set({ grid }, properties) {
  Object.assign(grid, properties);
  await grid.updateComplete;
  await nextFrame();
}

describe('a poll during an edit', () => {
  const POLLS = {
    'an ISO time': (round) => ({ seen: `2025-03-04T10:00:0${round}.000Z` }),
    'a time of day': (round) => ({ seen: `10:00:0${round}` }),
    'a counter': (round) => ({ version: round }),
  };
  for (const [name, fieldsOf] of Object.entries(POLLS)) {
    for (const editMode of ['cell', 'row']) {
      it(`that renews ${name} keeps the text and undo, in ${editMode} mode`, async () => {
        const s = await sheet({ editMode, items: changed(PARTS, () => fieldsOf(1)) });
        await s.enter('B1', '11');
        await s.goTo('A2');
        await type('Long no');
        await set(s, { items: changed(s.grid.items, () => fieldsOf(2)) });
        await type('te');
        await press('Enter');
        expect(s.grid.items[1]).to.include({ name: 'Long note', ...fieldsOf(2) });
        await press('Control+z', 'Control+z');
        expect([s.values('name')[1], s.values('count')[0]]).to.eql(['Nut', 10]);
      });
    }
  }

  it('through a view keeps a new row', async () => {
    const view = new CollectionView(changed(PARTS, () => ({ seen: '2025-03-04T10:00:00Z' })));
    const s = await sheet({ items: view, allowAdd: true });
    await s.grid.addRow();
    await type('Scr');
    view.source = changed(view, () => ({ seen: '2025-03-04T10:00:01Z' }));
    await type('ew');
    await press('Enter');
    expect(view.at(4)).to.eql({ name: 'Screw' });
  });

  it('that empties the grid for a moment keeps the text', async () => {
    const s = await sheet();
    await s.goTo('A2');
    await type('Long');
    await set(s, { items: [] });
    await type(' no');
    await set(s, { items: structuredClone(PARTS) });
    await type('te');
    await press('Enter');
    await s.expectValues('name', ['Bolt', 'Long note', 'Washer', 'Anchor']);
  });

  it('that removes the record quotes all that is typed for it, and starts no other edit', async () => {
    const s = await sheet();
    await s.goTo('A2');
    await type('Long no');
    await set(s, {
      items: PARTS.filter(({ id }) => id !== 2).map((p) => ({ ...p, locked: false })),
    });
    await type('te');
    await press('Tab', '7', 'Enter');
    await s.expectShown('edit-bar', 'Not entered: Long note 7');
    await press('Escape');
    expect([s.changes, s.cursor]).to.eql([[], 'A2']);
    expect(s.shown('edit-bar')).to.contain('Long note 7');
  });

  it('that may be other data lets the user decide, once', async () => {
    const s = await sheet({ items: changed(PARTS, () => ({ order: 'A-17' })) });
    await s.goTo('A2');
    await type('Long no');
    await set(s, { items: changed(PARTS, () => ({ order: 'A-18' })) });
    await type('te');
    await press('Enter', 'Tab');
    await s.expectShown('edit-bar', 'may be another record');
    expect([s.editor.value, s.changes]).to.eql(['Long note', []]);
    await press('Control+Enter');
    expect(s.values('name')[1]).to.equal('Long note');
    await s.goTo('B1');
    await type('5');
    await set(s, { items: changed(s.grid.items, () => ({ order: 'A-19' })) });
    await press('Enter');
    expect(s.values('count')[0]).to.equal(5);
  });

  it('that shifts the records under their keys asks too', async () => {
    const s = await sheet();
    await s.goTo('B4');
    await type('5');
    await set(s, { items: [...PARTS.slice(0, 3), { ...PARTS[3], name: 'Rivet' }] });
    expect(await s.grid.commitEdit()).to.equal(false);
    await click(byRole(s.grid, 'button', 'Save'));
    await s.expectValues('count', [10, 20, 30, 5]);
  });
});

describe('the row that the user works in', () => {
  const TREES = [
    { id: 1, name: 'Ash', note: '', count: 1, kind: 'a' },
    { id: 2, name: 'Birch', note: '', count: 2, kind: 'a' },
    { id: 3, name: 'Cedar', note: '', count: 3, kind: 'b' },
  ];
  const columns = ['name', 'note', 'count'];
  const columnFilters = { note: { operator: 'blank' } };

  for (const [shape, properties, row] of [
    ['a list', {}, 1],
    ['groups', { groupBy: 'kind' }, 2],
    ['a tree', { itemParent: 'parent' }, 1],
  ]) {
    it(`stays in ${shape} under a filter that its edit fails, until it is left`, async () => {
      const s = await sheet({ items: TREES, columns, columnFilters, ...properties });
      await s.enter(`B${row}`, 'done', 'Tab');
      await type('77');
      expect(s.text(`A${row}`)).to.equal('Ash');
      await press('Enter');
      expect(s.values('count')).to.eql([77, 2, 3]);
      await eventually(() => expect([s.text(`A${row}`), s.cursor]).to.eql(['Birch', `C${row}`]));
    });
  }

  it('stays when a script filters it out in the middle of a word', async () => {
    const s = await sheet({ items: TREES, columns });
    await s.goTo('B1');
    await type('do');
    await set(s, { filter: 'Birch' });
    await type('ne');
    await press('Enter');
    expect(s.values('note')).to.eql(['done', '', '']);
  });

  it('gets the next keys even when the given view hides it', async () => {
    const all = new CollectionView(TREES);
    const open = new CollectionView(all);
    open.setFilter('open', ({ note }) => !note);
    const s = await sheet({ items: open, columns });
    await s.enter('B1', 'done', 'Tab');
    await type('77');
    await s.expectShown('edit-bar', 'no longer shown. Enter saves: 77');
    await press('Enter');
    expect(all.items.map(({ count }) => count)).to.eql([77, 2, 3]);
  });

  it('does not move the other rows under a pressed pointer', async () => {
    const s = await sheet({ items: TREES, columns, columnFilters });
    await s.goTo('B1');
    await type('done');
    await mouseDown(s.cell('C2'));
    await nextFrame();
    expect(s.text('A2')).to.equal('Birch');
    await mouseUp();
    await s.expectCursor('C1');
    expect(s.grid.selectedKeys).to.eql([2]);
  });

  for (const [how, focus] of [
    ['a click', (s) => s.goTo('B1')],
    ['a script', (s) => (s.grid.focus(), press('ArrowRight'))],
  ]) {
    it(`keeps focus from ${how} through a script's sort`, async () => {
      const s = await sheet({ items: TREES, columns });
      await focus(s);
      await set(s, { sort: [{ by: 'name', direction: 'desc' }] });
      await type('done');
      await press('Enter');
      expect(s.values('note')).to.eql(['done', '', '']);
    });
  }

  it('keeps its range through a sort that only turns it round', async () => {
    const s = await sheet({ items: TREES, columns });
    await s.select('C1', 'C2');
    await set(s, { sort: [{ by: 'name', direction: 'desc' }] });
    await press('Delete');
    expect(s.values('count')).to.eql([null, null, 3]);
  });

  it('drops its range when another record comes between the same corners', async () => {
    const s = await sheet({ rowReadOnly: undefined });
    await s.select('B1', 'B3');
    await set(s, { items: [PARTS[0], PARTS[3], PARTS[2], PARTS[1]] });
    await press('Delete');
    expect(s.values('count')).to.eql([10, 40, null, 20]);
  });
});

describe('a row draft', () => {
  it('lets a click reach a button below a grid that shrinks', async () => {
    const s = await sheet({ editMode: 'row' });
    const button = Object.assign(document.createElement('button'), { textContent: 'Save all' });
    const saved = [];
    button.onclick = () => saved.push(s.values('name')[0]);
    s.grid.style.height = '';
    s.grid.after(button);
    await s.goTo('A1');
    await type('Pin');
    const { top } = button.getBoundingClientRect();
    await mouseDown(button);
    await eventually(() => expect(s.editor).to.equal(undefined));
    await nextFrame();
    expect(button.getBoundingClientRect().top).to.equal(top);
    await mouseUp();
    expect(saved).to.eql(['Pin']);
    await eventually(() => expect(button.getBoundingClientRect().top).to.be.below(top));
    await hover([0, 0]);
  });

  it('shows at once what a pick does to the other cells', async () => {
    const units = { Temperature: ['K'], Pressure: ['hPa'] };
    const setValue = (row, parameter) => ({ ...row, parameter, unit: units[parameter][0] });
    const s = await sheet({
      editMode: 'row',
      items: [{ id: 1, parameter: 'Temperature', unit: 'K' }],
      columns: [
        { field: 'parameter', options: Object.keys(units), setValue },
        { field: 'unit', options: (row) => units[row.parameter] },
      ],
    });
    await s.goTo('A1');
    await press('F2', 'ArrowDown');
    await eventually(() => expect(s.text('B1')).to.equal('hPa'));
    await press('ArrowUp');
    await eventually(() => expect(s.text('B1')).to.equal('K'));
  });
});

describe('a value with private state', () => {
  class Code {
    #text;
    kind = 'code';
    constructor(text) {
      this.#text = text;
    }
    toString() {
      return this.#text;
    }
  }

  for (const make of [(text) => new Code(text), (text) => new URL(text)]) {
    it(`is stored and undone as a ${make('a:1').constructor.name}`, async () => {
      const s = await sheet({
        items: [{ id: 1, name: 'Bolt', link: make('a:1') }],
        columns: [{ field: 'link', format: String, parse: make }],
      });
      await s.enter('A1', 'b:2');
      expect(String(s.grid.items[0].link)).to.equal('b:2');
      await set(s, { items: changed(s.grid.items, () => ({ version: 2 })) });
      await press('Control+z');
      expect(String(s.grid.items[0].link)).to.equal('a:1');
    });
  }
});

describe('shortcuts on a Cyrillic layout', () => {
  it('fill down', async () => {
    const s = await sheet({ columns: partColumns() });
    await s.select('B1', 'B2');
    const key = { key: 'в', code: 'KeyD', ctrlKey: true, bubbles: true, composed: true };
    focused().dispatchEvent(new KeyboardEvent('keydown', key));
    expect(s.values('count')).to.eql([10, 10, 30, 40]);
  });
});

describe('a focused row of a server', () => {
  it("gets what is typed after a script's sort has taken it out of the loaded pages", async () => {
    const all = manyParts(2000);
    const saved = [];
    const dataSource = async ({ start, count, sort }) => ({
      items: (sort.length ? all.toReversed() : all).slice(start, start + count),
      total: all.length,
    });
    const s = await sheet({ dataSource, saveChanges: (changes) => saved.push(...changes) });
    await s.scrollTo({ top: 32 * 100 });
    await eventually(() => expect(s.text('A102')).to.equal('Part 102'));
    await s.goTo('A102');
    await set(s, { sort: [{ by: 'count', direction: 'desc' }] });
    await eventually(() => expect(s.text('A102')).to.equal('Part 1899'));
    await type('Yew');
    await press('Enter');
    expect(saved.map(({ key, item }) => [key, item.name])).to.eql([[102, 'Yew']]);
  });
});

describe('a change of language during an edit', () => {
  it('refuses the number that was begun before it, and takes it typed anew', async () => {
    const s = await sheet({ lang: 'de' });
    await s.goTo('B1');
    await type('1,250');
    s.box.lang = 'en';
    await press('Enter');
    await s.expectShown('validation-message', 'The language has changed');
    await press('Control+a');
    await type('1.25');
    await press('Enter');
    expect(s.values('count')[0]).to.equal(1.25);
  });
});

describe('a click on a row that has not arrived', () => {
  it('starts a Shift range there', async () => {
    const reply = deferred();
    const all = manyParts(1000);
    const dataSource = async ({ start, count }) => {
      if (start) await reply.promise;
      return { items: all.slice(start, start + count), total: all.length };
    };
    const s = await sheet({ dataSource, editable: false, selectionMode: 'multiple' });
    await eventually(() => expect(s.text('A1')).to.equal('Part 1'));
    await s.scrollTo({ top: 32 * 500 });
    await s.goTo('A502');
    reply.resolve();
    await eventually(() => expect(s.text('A504')).to.equal('Part 504'));
    await click(s.cell('A504'), { keys: ['Shift'] });
    await eventually(() => expect(s.grid.selectedKeys).to.eql([502, 503, 504]));
  });
});
