// Applications depend on the order of these events, and on the value that each listener sees.
import { expect } from '@open-wc/testing';
import { Command } from '../../src/command/command.js';
import { CITIES, comboBox, submitted } from '../support/combo-box.js';
import { eventually } from '../support/dom.js';
import { click, press } from '../support/input.js';

const TYPES = ['input', 'change', 'x-before-add', 'x-items-change', 'x-add', 'x-error'];

/** Mounts a box, and logs each event and command with the value and `open` at that moment. */
async function logged(attributes = '', properties = {}) {
  const log = [];
  const note = (name) => {
    const { value, open } = box.element;
    log.push(`${name} ${JSON.stringify(value)} ${open ? 'open' : 'closed'}`);
  };
  const command = new Command({ execute: () => note('command') });
  const box = await comboBox(attributes, { command, ...properties });
  for (const type of TYPES) box.element.addEventListener(type, () => note(type));
  box.element.form.addEventListener('submit', (event) => {
    event.preventDefault();
    note(`submit ${submitted(box)}`);
  });
  return { box, shows: (expected) => eventually(() => expect(log).to.eql(expected)) };
}

describe('x-combo-box: the order of events', () => {
  it('for a pick, then the clear button', async () => {
    const { box, shows } = await logged();
    await box.pick('Paris');
    await click(box.button('Clear'));
    await shows([
      'input 5 closed',
      'change 5 closed',
      'command 5 closed',
      'input null closed',
      'change null closed',
    ]);
  });

  it('for a typed name and Tab', async () => {
    const { box, shows } = await logged();
    await box.search('bern');
    await press('Tab');
    await shows(['input 2 closed', 'change 2 closed', 'command 2 closed']);
  });

  it('for adding an item', async () => {
    const { box, shows } = await logged('allow-add value="2"');
    await box.search('Oslo');
    await press('Enter');
    await shows([
      'x-before-add 2 open',
      'x-items-change 2 open',
      'x-add 2 open',
      'input "Oslo" closed',
      'change "Oslo" closed',
    ]);
  });

  it('for an item that cannot be made', async () => {
    const createItem = () => Promise.reject(new Error('Down'));
    const { box, shows } = await logged('allow-add', { createItem });
    await box.search('Oslo');
    await press('Enter');
    await shows(['x-before-add null open', 'x-error null open']);
  });

  it('for several values: a pick, Select all and Backspace', async () => {
    const { box, shows } = await logged('multiple select-all', { items: CITIES.slice(0, 2) });
    await box.pick('Bern');
    await box.pick('Select all');
    await press('Backspace');
    await shows([
      'input [2] open',
      'change [2] open',
      'command [2] open',
      'input [2,1] open',
      'change [2,1] open',
      'input [2] open',
      'change [2] open',
    ]);
  });

  it('for a name that is entered and submitted before the server answers', async () => {
    let answer;
    const reply = new Promise((resolve) => (answer = resolve));
    const { box, shows } = await logged('', { dataSource: () => reply });
    await box.search('Paris');
    await press('Enter');
    await press('Enter');
    answer({ items: [CITIES[4]], total: 1 });
    await shows(['input 5 closed', 'change 5 closed', 'command 5 closed', 'submit 5 5 closed']);
  });
});
