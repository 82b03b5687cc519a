import '../../src/combo-box/index.js';
import { byRole } from '../support/dom.js';
import { elementContract } from '../support/element-contract.js';
import { formContract } from '../support/form-contract.js';
import { press, type } from '../support/input.js';
import { CITIES, clickOn, COUNTRIES, failToLoad, find, viewOf } from '../support/list-contract.js';

async function open(box, properties = {}) {
  await Object.assign(box, properties).updateComplete;
  box.focus();
  await press('Alt+ArrowDown');
}

async function choose(box) {
  await open(box);
  await clickOn(box, 'option', 'Paris');
}

const openWith =
  (properties, role = 'option') =>
  async (box) => {
    await open(box, properties);
    await press('ArrowDown');
    await find(box, role);
  };

const typed =
  (text, properties = {}) =>
  async (box) => {
    await open(box, properties);
    await press('Control+a');
    await type(text);
  };

for (const kind of ['', 'multiple', 'filter-mode="none"']) {
  describe(kind || 'editable', () => {
    formContract('x-combo-box', {
      markup: (attributes) => `<x-combo-box ${kind} ${attributes}>
        <option value="be">Bern</option><option value="pa">Paris</option>
      </x-combo-box>`,
      preset: 'value="be"',
      presetValue: 'be',
      choose,
      assign: (box) => (box.value = box.multiple ? ['pa'] : 'pa'),
      chosenValue: 'pa',
    });
  });
}

elementContract('x-combo-box', {
  properties: () => ({ label: 'City', items: viewOf(CITIES), value: 1 }),
  isShown: (box) => byRole(box, 'combobox').value === 'Bern',
  use: choose,
  events: ['input', 'change'],
  states: {
    'open with groups': openWith({ groupBy: 'country', emptyItem: '(none)' }),
    'open with chips': openWith({ multiple: true, selectAll: true, value: [1, 3] }),
    'open as a table': openWith({ columns: ['name', 'country'] }, 'columnheader'),
    'open as a tree': openWith({ items: COUNTRIES, itemChildren: 'children' }, 'treeitem'),
    'open with a search box': openWith({ searchPosition: 'dropdown' }),
    'open for selecting only': openWith({ filterMode: 'none' }),
    'offering to add': typed('B', { allowAdd: true }),
    'without a match': typed('xyz'),
    'after a failed load': async (box) => {
      await failToLoad(box);
      await open(box);
    },
    invalid: (box) => Object.assign(box, { value: null, required: true }).checkValidity(),
    disabled: (box) => (box.disabled = true),
  },
});
