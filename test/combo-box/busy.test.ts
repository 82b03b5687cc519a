// What is entered while a reply is due, or while the items change.
import { expect, nextFrame } from '@open-wc/testing';
import { CITIES, comboBox, mount } from '../support/combo-box.js';
import { deferred, eventually } from '../support/dom.js';
import { click, press, type } from '../support/input.js';

const PARTS = ['K1420', 'K14', 'K142', 'K7', 'K70', 'M5'].map((name, id) => ({ id, name }));
const holds = (box, value) => eventually(() => expect(box.element.value).to.eql(value));

/** A box in a form. Its server answers a search once `answer` has been called for that text. */
async function slowBox(attributes = '', { parts = PARTS, ...properties } = {}) {
  const gates = {};
  const gate = (filter) => (gates[filter] ??= deferred());
  const box = await mount(
    `<form><input aria-label="Note" /><button>Save</button>
      <x-combo-box label="Part" name="part" style="width: 600px" ${attributes}></x-combo-box>
    </form>`,
    {
      async dataSource({ filter }) {
        await gate(filter).promise;
        const items = parts.filter((part) => Object.values(part).join().includes(filter));
        return { items, total: items.length };
      },
      ...properties,
    },
  );
  const { form } = box.element;
  const sent = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(new FormData(form).getAll('part').join());
  });
  return Object.assign(box, {
    sent,
    note: form.querySelector('input'),
    save: form.querySelector('button'),
    answer: (...filters) => filters.forEach((filter) => gate(filter).resolve()),
    fail: (filter) => gate(filter).reject(new Error('HTTP 503')),
  });
}

describe('combo box, text entered before the reply', () => {
  for (const [how, enter] of Object.entries({
    Enter: () => press('Enter'),
    Tab: () => press('Tab'),
    'a click elsewhere': (box) => click(box.note),
    'Down and Enter': () => press('ArrowDown', 'Enter'),
  })) {
    it(`takes the item that the reply names, and no earlier row, after ${how}`, async () => {
      const box = await slowBox();
      box.answer('K');
      await box.search('K');
      await box.shows('active', 'K1420');
      await type('142');
      await enter(box);
      expect([box.element.value, box.text]).to.eql([null, 'K142']);
      box.answer('K142');
      await holds(box, 2);
      await box.shows('isOpen', false);
      expect([box.text, box.changes.length, box.message]).to.eql(['K142', 1, '']);
    });
  }

  for (const [how, attributes, submit] of [
    ['a click', 'required', (box) => click(box.save)],
    ['a second Enter', 'required', () => press('Enter', 'Enter')],
    ['a script', '', (box) => press('Tab').then(() => box.element.form.requestSubmit())],
  ]) {
    it(`holds a submission by ${how} until the value is there`, async () => {
      const box = await slowBox(attributes);
      await box.search('K142');
      await submit(box);
      expect(box.sent).to.eql([]);
      box.answer('K142');
      await eventually(() => expect(box.sent).to.eql(['2']));
    });
  }

  it('refuses a text that names nothing, and submits only when asked again', async () => {
    const box = await slowBox('value="5"');
    await box.search('K1');
    await click(box.save);
    box.answer('K1');
    await box.shows('message', 'Not entered: K1');
    await click(box.save);
    expect(box.sent).to.eql(['5']);
  });

  it('refuses a label that two items have', async () => {
    const box = await slowBox('', { parts: [...PARTS, { id: 9, name: 'M5' }] });
    await box.search('M5');
    await press('Enter');
    box.answer('M5');
    await box.shows('message', 'Not entered: M5');
    expect([box.element.value, box.options]).to.eql([null, ['M5', 'M5']]);
  });

  it('says so when the search fails, through a refresh too', async () => {
    const box = await slowBox();
    await box.search('K142');
    await press('Tab');
    box.fail('K142');
    await box.shows('message', 'Not entered: K142 Could not load: HTTP 503');
    box.element.refresh();
    await box.element.updateComplete;
    expect(box.message).to.equal('Not entered: K142 Could not load: HTTP 503');
  });

  for (const [where, part, properties] of [
    ['its key', (code, id) => ({ id: code, name: `Part ${id}` }), {}],
    ['a column', (code, id) => ({ id, code, name: `Part ${id}` }), { columns: ['code', 'name'] }],
  ]) {
    it(`finds an item by the code in ${where}`, async () => {
      const parts = PARTS.map(({ name, id }) => part(name, id));
      const box = await slowBox('', { parts, ...properties });
      await box.search('K142');
      await press('Enter');
      box.answer('K142');
      await box.shows('text', 'Part 2');
    });
  }

  it('takes free text, or adds, only when the reply has no such item', async () => {
    for (const attribute of ['allow-custom-value', 'allow-add']) {
      const box = await slowBox(`multiple ${attribute}`);
      await box.focus();
      await type('K142\nZ9\n');
      box.answer('K142', 'Z9');
      await holds(box, [2, 'Z9']);
      box.element.remove();
    }
  });

  for (const key of ['Enter', 'Tab']) {
    for (const change of ['params', 'dataSource']) {
      it(`takes no item of the earlier ${change} after ${key}`, async () => {
        const gate = deferred();
        const sourceFor = (shop) => async (request) => {
          await gate.promise;
          return { items: [{ id: shop ?? request.params.shop, name: 'K142' }], total: 1 };
        };
        const of = (shop) =>
          change === 'params' ? { params: { shop } } : { dataSource: sourceFor(shop) };
        const box = await slowBox('', { dataSource: sourceFor(null), ...of('old') });
        await box.search('K142');
        await press(key);
        Object.assign(box.element, of('new'));
        gate.resolve();
        await holds(box, 'new');
      });
    }
  }

  it('ends with a source that is made anew whenever it is asked', async () => {
    const box = await slowBox();
    const make = () => async () => {
      await nextFrame();
      box.element.dataSource = make();
      return { items: PARTS, total: PARTS.length };
    };
    box.element.dataSource = make();
    await box.search('K142');
    await press('Tab');
    await holds(box, 2);
  });

  it('keeps what is typed after the entry', async () => {
    const box = await slowBox();
    await box.search('K14');
    await press('Enter');
    await type('2');
    box.answer('K14');
    await holds(box, 1);
    await type('0');
    expect(box.text).to.equal('K1420');
  });

  for (const [how, overrule, value] of [
    ['Escape', () => press('Escape'), null],
    ['a reset', (box) => box.element.form.reset(), null],
    ['a script', (box) => (box.element.value = 5), 5],
  ]) {
    it(`lets ${how} overrule the entry`, async () => {
      const box = await slowBox();
      await box.search('K142');
      await press('Enter');
      await overrule(box);
      box.answer('K142');
      await box.search('K142');
      await box.shows('active', 'K142');
      expect([box.element.value, box.changes]).to.eql([value, []]);
    });
  }

  it('keeps scanned codes in order, and tells of the unknown one', async () => {
    const box = await slowBox('multiple');
    await box.focus();
    await type('K142\nZ9\nK7\nK142\nM5\nK1');
    box.answer('M5', 'Z9');
    await holds(box, [5]);
    box.answer('K7', 'K142');
    await holds(box, [2, 3, 5]);
    await box.shows('message', 'Not entered: Z9');
    expect(box.text).to.equal('K1');
  });

  it('takes type-ahead that came before the rows', async () => {
    const box = await slowBox('filter-mode="none"');
    await box.focus();
    await type('M');
    box.answer('');
    await box.shows('active', 'M5');
    box.element.remove();

    const other = await slowBox('filter-mode="none"');
    await other.focus();
    await type('K7\n');
    other.answer('K7');
    await holds(other, 3);
  });

  it('waits for src', async () => {
    const { fetch } = window;
    const reply = deferred();
    window.fetch = () => reply.promise;
    try {
      const box = await mount('<x-combo-box src="parts.json" allow-custom-value></x-combo-box>');
      await box.search('K142');
      await press('Tab');
      reply.resolve(Response.json(PARTS));
      await holds(box, 2);
    } finally {
      window.fetch = fetch;
    }
  });
});

describe('combo box with a late createItem', () => {
  async function adding(attributes = '') {
    const replies = {};
    const createItem = (name) => (replies[name] = deferred()).promise;
    const box = await comboBox(`allow-add ${attributes}`, { createItem });
    await box.focus();
    return [box, (name, item = { id: name, name }) => replies[name].resolve(item)];
  }

  it('takes every entry of a multiple box, in order', async () => {
    const [box, reply] = await adding('multiple');
    await type('Oslo\nParis\nRome\nKyiv\nBer');
    reply('Rome');
    reply('Kyiv', null);
    reply('Oslo');
    await holds(box, ['Oslo', 5, 'Rome']);
    await box.shows('message', 'Not entered: Kyiv');
    expect(box.text).to.equal('Ber');
  });

  it('leaves the text that is being typed', async () => {
    const [box, reply] = await adding();
    await type('Oslo\n');
    await box.search('Par');
    reply('Oslo');
    await holds(box, 'Oslo');
    await type('is');
    expect(box.text).to.equal('Paris');
  });

  it('lets a later entry win, however the replies come', async () => {
    const [box, reply] = await adding();
    await type('Oslo\n');
    await box.search('Rome');
    await press('Enter');
    await box.search('Bern');
    await press('Tab');
    reply('Rome');
    reply('Oslo');
    await eventually(() => expect(box.element.items).to.have.length(7));
    expect([box.element.value, box.text]).to.eql([2, 'Bern']);
  });
});

describe('combo box whose items are replaced', () => {
  async function poll(box, items) {
    box.element.items = structuredClone(items);
    await box.element.updateComplete;
    await nextFrame();
  }

  for (const [kind, cities] of [
    ['keys', CITIES],
    ['no keys', CITIES.map(({ name }) => ({ name }))],
  ]) {
    it(`keeps the text and the active option of items with ${kind}`, async () => {
      const box = await comboBox('', { items: cities });
      await box.search('be');
      await poll(box, cities);
      await type('r');
      await press('ArrowDown');
      await poll(box, []);
      await poll(box, [cities[3], cities[1], cities[2]]);
      await press('Enter');
      await box.shows('text', 'Berlin');
    });
  }

  for (const key of ['Enter', 'Tab']) {
    it(`picks no other option on ${key} when the active one has gone`, async () => {
      const box = await comboBox();
      await box.search('ber');
      await press('ArrowDown');
      await poll(box, CITIES.toSpliced(2, 1));
      await press(key);
      await box.shows('message', 'Not entered: Berlin');
      expect(box.element.value).to.equal(null);
    });
  }

  it('moves to a new item that the text names', async () => {
    const box = await comboBox();
    await box.search('Ber');
    await poll(box, [...CITIES, { id: 9, name: 'Ber' }]);
    await press('Enter');
    await holds(box, 9);
  });

  it('takes scanned codes after an unknown or a repeated one', async () => {
    const box = await comboBox('multiple', { items: PARTS });
    await box.focus();
    await type('K142\nZ9\nK142\nK7\n');
    await holds(box, [2, 3]);
    await box.shows('message', 'Not entered: Z9');
  });
});
