import { expect } from '@open-wc/testing';
import { CollectionView } from '../../src/collection-view/view.js';
import { Command } from '../../src/command/command.js';
import { CITIES, comboBox, mount, submitted } from '../support/combo-box.js';
import { deferred, eventually, focused, record } from '../support/dom.js';
import { press, type } from '../support/input.js';

describe('combo box adding', () => {
  it("makes an item of the typed text and selects it, leaving the caller's array", async () => {
    const box = await comboBox('allow-add');
    const events = record(box.element, 'x-before-add', 'x-items-change', 'x-add', 'change');
    await box.search(' Oslo ');
    await box.shows('active', 'Add “Oslo”');
    await press('Enter', 'Tab');
    await box.shows('text', 'Oslo');
    expect(box.element.items).to.eql([...CITIES, { id: 'Oslo', name: 'Oslo' }]);
    expect(events.map((event) => event.type)).to.eql([
      'x-before-add',
      'x-items-change',
      'x-add',
      'change',
    ]);
    expect(events[2].detail.item).to.equal(box.element.selectedItem);
  });

  it('shapes the new item like the others', async () => {
    for (const [attributes, items, added] of [
      ['', ['a'], 'Oslo'],
      ['', [{ value: 'a', label: 'A' }], { value: 'Oslo', label: 'Oslo' }],
      ['item-key="code" item-label="in.en"', [], { code: 'Oslo', in: { en: 'Oslo' } }],
    ]) {
      const box = await comboBox(`allow-add ${attributes}`, { items });
      await box.search('Oslo');
      await press('Enter');
      await eventually(() => expect(box.element.selectedItem).to.eql(added));
    }
  });

  it('adds to a shared view', async () => {
    const view = new CollectionView(CITIES);
    const box = await comboBox('allow-add', {
      items: view,
      createItem: (name) => ({ id: 9, name }),
    });
    await box.search('Ber');
    await box.pick('Add “Ber”');
    await box.shows('text', 'Ber');
    expect([view.get(9).name, box.element.value]).to.eql(['Ber', 9]);
  });

  it('keeps an added item when the markup changes', async () => {
    const box = await mount('<x-combo-box label="A" allow-add><option>x</option></x-combo-box>');
    await box.search('y');
    await press('Enter');
    box.element.append(new Option('z'));
    await box.open();
    await box.shows('options', ['x', 'z', 'y', 'Add…']);
  });

  it('offers no Add for a label that exists, and picking an item adds nothing', async () => {
    const box = await comboBox('allow-add');
    await box.search('bern');
    await box.shows('options', ['Bern']);
    await box.search('ber');
    await box.pick('Berlin');
    await press('Tab');
    expect([box.element.value, box.element.items]).to.eql([3, CITIES]);
  });

  it('shows a pending createItem, and asks it once', async () => {
    const reply = deferred();
    const asked = [];
    const createItem = (text) => (asked.push(text), reply.promise);
    const box = await comboBox('allow-add value="2"', { createItem });
    await box.search('Oslo');
    await press('Enter', 'Enter');
    await box.shows('options', ['Adding “Oslo”…']);
    await press('Tab');
    expect([box.text, box.element.value]).to.eql(['Oslo', 2]);
    reply.resolve({ id: 9, name: 'Oslo, Norway' });
    await box.shows('text', 'Oslo, Norway');
    expect([asked, box.changes.length]).to.eql([['Oslo'], 1]);
  });

  it('lets a later pick win over a pending createItem', async () => {
    const reply = deferred();
    const box = await comboBox('allow-add', { createItem: () => reply.promise });
    await box.search('Ber');
    await box.pick('Add “Ber”');
    await box.pick('Bern');
    reply.resolve({ id: 9, name: 'Ber' });
    await eventually(() => expect(box.element.items).to.have.length(6));
    expect(box.element.value).to.equal(2);
  });

  it('keeps value and text when createItem declines or x-before-add is cancelled', async () => {
    const box = await comboBox('allow-add value="2"', { createItem: async () => null });
    await box.search('Oslo');
    await press('Enter');
    box.element.createItem = undefined;
    box.element.addEventListener('x-before-add', (event) => event.preventDefault());
    await press('Enter');
    await box.shows('options', ['Add “Oslo”']);
    expect([box.text, box.element.value, box.element.items]).to.eql(['Oslo', 2, CITIES]);
  });

  it('shows a value set by script in place of text that was declined', async () => {
    const reply = deferred();
    const box = await comboBox('allow-add', { createItem: () => reply.promise });
    await box.search('Oslo');
    await press('Enter', 'Tab');
    reply.resolve(null);
    box.element.value = 2;
    await box.shows('text', 'Bern');
  });

  it('keeps the text while createItem asks in a dialog', async () => {
    const box = await mount('<x-combo-box allow-add></x-combo-box><dialog><input /></dialog>');
    const dialog = box.element.nextElementSibling;
    box.element.createItem = () => {
      dialog.showModal();
      return new Promise((resolve) => (dialog.onclose = () => resolve(null)));
    };
    await box.search('Oslo');
    await press('Enter');
    expect([dialog.open, box.isOpen]).to.eql([true, false]);
    await press('Escape');
    await eventually(() => expect(focused()).to.equal(box.field));
    await press('Enter');
    await box.shows('active', 'Add “Oslo”');
  });

  it('shows why createItem failed, and can try again', async () => {
    const createItem = () => Promise.reject(new Error('Quota reached'));
    const box = await comboBox('allow-add value="2"', { createItem });
    await box.search('Oslo');
    await press('Enter');
    await box.shows('message', 'Could not add: Quota reached');
    expect([box.text, box.element.value, box.errors.length]).to.eql(['Oslo', 2, 1]);
    box.element.createItem = (name) => ({ id: 9, name });
    await press('Enter');
    await eventually(() => expect(box.element.value).to.equal(9));
    await box.shows('message', '');
  });

  it('selects the existing item when createItem returns a key that is there', async () => {
    const box = await comboBox('allow-add', { createItem: () => ({ id: 1, name: 'Zürich' }) });
    const added = record(box.element, 'x-add');
    await box.search('Zurigo');
    await press('Enter');
    await box.shows('text', 'Zürich');
    expect([box.element.items, added]).to.eql([CITIES, []]);
  });

  it('runs addCommand from the plain row, and selects the item it returns', async () => {
    const view = new CollectionView(CITIES);
    const oslo = { id: 9, name: 'Oslo' };
    const addCommand = new Command({ execute: async () => (view.add(oslo), oslo) });
    const box = await comboBox('allow-add add-label="New city…"', { items: view, addCommand });
    await box.pick('New city…');
    await box.shows('text', 'Oslo');
  });

  it('asks for text from the plain row when there is no addCommand', async () => {
    const box = await comboBox('allow-add value="2"');
    await box.pick('Add…');
    await eventually(() => box.option('Type the name to add'));
    await type('Oslo');
    await press('Enter');
    await eventually(() => expect(box.element.value).to.equal('Oslo'));
  });

  it('accepts free text without adding, on Enter and on blur', async () => {
    const box = await comboBox('allow-custom-value');
    await box.search('Ber');
    await press('Enter');
    expect([box.element.value, box.element.selectedItem]).to.eql(['Ber', null]);
    await box.search('Oslo');
    await press('Tab');
    expect([submitted(box), box.element.items]).to.eql([['Oslo'], CITIES]);
    await box.search('bern');
    await press('Enter');
    expect(box.element.value).to.equal(2);
  });

  it('keeps free text that spells the key of an item as text', async () => {
    const box = await comboBox('allow-custom-value');
    await box.search('2');
    await press('Enter');
    await box.shows('text', '2');
    expect(box.element.value).to.equal('2');
  });

  it('selects no pending item after a reset, or a pick of the earlier value', async () => {
    for (const overrule of [(box) => box.element.form.reset(), (box) => box.pick('Bern')]) {
      const reply = deferred();
      const box = await comboBox('allow-add value="2"', { createItem: () => reply.promise });
      await box.search('Ber');
      await box.pick('Add “Ber”');
      await overrule(box);
      reply.resolve({ id: 9, name: 'Ber' });
      await eventually(() => expect(box.element.items).to.have.length(6));
      expect([box.element.value, box.changes]).to.eql([2, []]);
    }
  });

  it('reads no key from an addCommand that returns nothing', async () => {
    let runs = 0;
    const addCommand = new Command({ execute: () => void runs++ });
    const box = await comboBox('allow-add', { addCommand, itemKey: (city) => city.id });
    await box.pick('Add…');
    await box.shows('isOpen', false);
    expect([runs, box.errors]).to.eql([1, []]);
  });
});
