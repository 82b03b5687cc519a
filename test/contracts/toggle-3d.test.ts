import { Command } from '../../src/command/index.js';
import { allByPart } from '../support/dom.js';
import { elementContract } from '../support/element-contract.js';
import { formContract } from '../support/form-contract.js';
import { click } from '../support/input.js';
import '../support/toggle-3d.js';

const command = new Command({ execute() {} });

formContract('x-toggle-3d', {
  markup: (attributes) => `<x-toggle-3d value="yes" ${attributes}>Bold</x-toggle-3d>`,
  preset: 'checked',
  presetValue: 'yes',
  choose: click,
  assign: (toggle) => (toggle.checked = true),
  chosenValue: 'yes',
});

elementContract('x-toggle-3d', {
  properties: () => ({ textContent: 'Bold', command, checked: false }),
  isShown: (toggle) => allByPart(toggle, 'button')[0].checkVisibility(),
  use: click,
  events: ['input', 'change'],
  states: {
    on: click,
    mixed: (toggle) => (toggle.indeterminate = true),
    'in a group': (toggle) => Object.assign(toggle, { group: 'style', checked: true }),
    disabled: (toggle) => (toggle.disabled = true),
  },
});
