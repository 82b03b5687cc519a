// The keyboard tables of the WAI-ARIA Authoring Practices, for both kinds of combo box.
import { expect } from '@open-wc/testing';
import { compose, confirmComposition } from '../support/browser.js';
import { CITY_NAMES, comboBox } from '../support/combo-box.js';
import { focused, record, textOf } from '../support/dom.js';
import { press, type } from '../support/input.js';

async function focusedBox(attributes?, properties?) {
  const box = await comboBox(attributes, properties);
  await box.focus();
  return box;
}

const MANY = Array.from({ length: 500 }, (_, index) => `Item ${index}`);

describe('combo box keyboard, editable', () => {
  it('opens on the first option with Down and on the last with Up, and wraps', async () => {
    const box = await focusedBox();
    await press('ArrowDown');
    await box.shows('active', 'Zürich');
    await press('ArrowUp');
    await box.shows('active', 'Paris');
    await press('ArrowDown');
    await box.shows('active', 'Zürich');
    await press('Escape', 'ArrowUp');
    await box.shows('active', 'Paris');
    expect(focused()).to.equal(box.field);
  });

  it('opens on the selected option, with every option listed', async () => {
    const box = await focusedBox('value="3"');
    await press('ArrowDown');
    await box.shows('active', 'Berlin');
    expect([box.options, box.selectedOptions]).to.eql([CITY_NAMES, ['Berlin']]);
  });

  it('opens without moving with Alt+Down, and picks and closes with Alt+Up', async () => {
    const box = await focusedBox();
    await press('Alt+ArrowDown');
    await box.shows('isOpen', true);
    expect(box.active).to.equal(null);
    await press('ArrowDown', 'Alt+ArrowUp');
    await box.shows('isOpen', false);
    expect(box.element.value).to.equal(1);
  });

  it('picks with Enter, firing input then change once', async () => {
    const box = await focusedBox();
    const events = record(box.element.form, 'input', 'change', 'submit');
    await type('ber');
    await press('ArrowDown', 'Enter');
    await box.shows('text', 'Berlin');
    expect([box.element.value, box.isOpen]).to.eql([3, false]);
    await press('ArrowDown', 'Enter');
    expect(events.map((event) => event.type)).to.eql(['input', 'change']);
  });

  it('closes with Escape, keeping the value', async () => {
    const box = await focusedBox('value="2"');
    await box.search('par');
    await press('Escape');
    await box.shows('isOpen', false);
    expect([box.text, box.element.value]).to.eql(['Bern', 2]);
  });

  it('leaves Home, End, Left and Right to the text', async () => {
    const box = await focusedBox();
    await type('erl');
    await press('ArrowDown', 'Home');
    await box.shows('active', null);
    await type('B');
    await press('End', 'ArrowLeft', 'ArrowRight');
    await type('i');
    await box.shows('text', 'Berli');
  });

  it('moves by a page, keeping the active option in view', async () => {
    const box = await focusedBox('', { items: MANY });
    await press('ArrowDown', 'PageDown', 'PageDown', 'PageDown', 'PageUp');
    await box.shows('active', 'Item 20');
    expect(box.isInView(box.activeElement)).to.equal(true);
    expect([box.activeElement.ariaPosInSet, box.activeElement.ariaSetSize]).to.eql(['21', '500']);
  });

  it('is one tab stop, and Tab picks the option that the arrows reached', async () => {
    const box = await focusedBox('value="1"');
    await press('ArrowDown', 'ArrowDown', 'Tab');
    expect([textOf(focused()), box.element.value]).to.eql(['Next', 2]);
    await box.shows('isOpen', false);
  });

  it('skips disabled items, which a click does not pick either', async () => {
    const box = await focusedBox('', { itemDisabled: ({ id }) => id < 3 });
    await press('ArrowDown');
    await box.shows('active', 'Berlin');
    await box.pick('Bern');
    expect([box.element.value, box.option('Bern').ariaDisabled]).to.eql([null, 'true']);
  });

  it('submits its form with Enter only while closed', async () => {
    const box = await focusedBox();
    const submits = record(box.element.form, 'submit');
    box.element.form.addEventListener('submit', (event) => event.preventDefault());
    await press('ArrowDown', 'Enter');
    expect(submits).to.have.length(0);
    await press('Enter');
    expect(submits).to.have.length(1);
  });

  it('cancels only the keys that it uses, so that a grid around it gets the others', async () => {
    const box = await focusedBox();
    const used = [];
    box.element.addEventListener('keydown', (event) => used.push(event.defaultPrevented));
    await press('Escape', 'ArrowDown', 'Escape', 'ArrowDown', 'Enter', 'Tab');
    expect(used).to.eql([false, true, true, true, true, false]);
  });

  it('picks, adds and submits nothing on the Enter that confirms IME text', async () => {
    const box = await focusedBox('allow-add', { items: ['日本語'] });
    const events = record(box.element.form, 'change', 'x-add', 'submit');
    await compose('日本');
    await box.shows('active', '日本語');
    await confirmComposition('日本');
    await box.shows('text', '日本');
    expect([events, box.isOpen]).to.eql([[], true]);
  });
});

describe('combo box keyboard, select-only', () => {
  const selectOnly = (attributes = '', properties?) =>
    focusedBox(`filter-mode="none" ${attributes}`, properties);

  for (const key of ['Enter', ' ', 'ArrowDown', 'Alt+ArrowDown']) {
    it(`opens on the selected option with "${key}"`, async () => {
      const box = await selectOnly('value="2"');
      await press(key);
      await box.shows('active', 'Bern');
    });
  }

  for (const key of ['Enter', ' ', 'Tab', 'Alt+ArrowUp']) {
    it(`picks with "${key}"`, async () => {
      const box = await selectOnly('value="2"');
      await press('ArrowDown', 'ArrowDown', key);
      await box.shows('text', 'Berlin');
      expect([box.isOpen, box.changes.length]).to.eql([false, 1]);
    });
  }

  it('goes to the ends with End and Home, and stops there', async () => {
    const box = await selectOnly('', { items: MANY });
    await press('End', 'ArrowDown');
    await box.shows('active', 'Item 499');
    await press('Home', 'ArrowUp');
    await box.shows('active', 'Item 0');
  });

  it('jumps to typed text without filtering', async () => {
    const box = await selectOnly();
    await type('nur');
    await box.shows('active', 'Nürnberg');
    expect(box.options).to.eql(CITY_NAMES);
  });

  it('cycles through the options that start with a repeated letter', async () => {
    const box = await selectOnly();
    await type('bb');
    await box.shows('active', 'Berlin');
  });

  it('takes a space in the middle of typed text as text', async () => {
    const box = await selectOnly('', { items: ['New Delhi', 'New York'] });
    await type('new y');
    await box.shows('active', 'New York');
    expect(box.element.value).to.equal(null);
  });

  it('clears with Delete', async () => {
    const box = await selectOnly('value="2"');
    await press('Delete');
    expect([box.element.value, box.changes.length]).to.eql([null, 1]);
  });
});
