import { CollectionView } from '../../src/collection-view/view.js';
import { Command } from '../../src/command/command.js';
import { CITIES, ComboBoxHarness } from '../support/combo-box.js';
import { elementContract } from '../support/element-contract.js';
import { formContract } from '../support/form-contract.js';

const pick = (text) => (element) => new ComboBoxHarness(element).pick(text);
const command = new Command({ execute() {} });

/** Sets the properties, then opens the list or types into it. */
const state = (properties, text?) => async (element) => {
  const box = new ComboBoxHarness(Object.assign(element, properties));
  await element.updateComplete;
  await (text ? box.search(text) : box.open());
};

for (const extra of ['', 'multiple filter-mode="none"']) {
  describe(extra || 'editable', () =>
    formContract('x-combo-box', {
      markup: (attributes) =>
        `<x-combo-box ${extra} ${attributes}><option>a</option><option>b</option></x-combo-box>`,
      preset: 'value="a"',
      presetValue: 'a',
      async choose(element) {
        await pick('b')(element);
        element.open = false;
      },
      assign: (element) => (element.value = 'b'),
      chosenValue: 'b',
    }),
  );
}

elementContract('x-combo-box', {
  properties: () => ({
    label: 'City',
    helpText: 'Where you live',
    items: new CollectionView(CITIES),
    value: 2,
    syncCurrent: true,
    command,
  }),
  isShown: (element) => new ComboBoxHarness(element).text === 'Bern',
  use: pick('Paris'),
  events: ['input', 'change'],
  states: {
    'open, with groups': state({ groupBy: 'country', emptyItem: '(none)', allowAdd: true }),
    'with matches': state({}, 'ber'),
    'without matches': state({}, 'xyz'),
    multiple: state({ multiple: true, selectAll: true, syncCurrent: false, value: [2, 'gone'] }),
    'as a table': state({
      columns: ['name', 'canton'],
      groupBy: 'country',
      multiple: true,
      selectAll: true,
      allowAdd: true,
    }),
    'as a tree table': state({ columns: ['name'], loadChildren: () => [] }),
    'select-only': state({ filterMode: 'none' }),
    'waiting for a server': state({ dataSource: () => new Promise(() => {}) }, 'b'),
    'after a failed load': state({ dataSource: () => Promise.reject(new Error('Down')) }),
    disabled: (element) => (element.disabled = true),
  },
});
