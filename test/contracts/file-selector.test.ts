import { byRole, textOf } from '../support/dom.js';
import { elementContract } from '../support/element-contract.js';
import { file, setPickers } from '../support/file-selector.js';
import { formContract } from '../support/form-contract.js';
import { click } from '../support/input.js';

async function choose(selector, files = [file('a.txt')]) {
  selector.picker = () => files;
  await click(byRole(selector, 'button', /Browse/));
}

// A click on the name or a label must open no real dialog.
beforeEach(() =>
  setPickers({ showOpenFilePicker: () => Promise.reject(new DOMException('', 'AbortError')) }),
);

formContract('x-file-selector', {
  markup: (attributes) => `<x-file-selector ${attributes}></x-file-selector>`,
  preset: 'file-name="/srv/old.txt"',
  presetValue: '/srv/old.txt',
  choose,
  assign: (selector) => (selector.files = [file('a.txt')]),
  chosenValue: 'a.txt',
});

elementContract('x-file-selector', {
  properties: () => ({ label: 'Report', files: [file('old.txt')], accept: '.txt' }),
  isShown: (selector) => textOf(selector).includes('old.txt'),
  use: (selector) => choose(selector, [file('a.exe'), file('a.txt')]),
  events: ['x-reject', 'input', 'change'],
  states: {
    'empty and invalid': (selector) => {
      Object.assign(selector, { files: [], required: true }).checkValidity();
    },
    'with a long list and refusals': (selector) => {
      selector.multiple = true;
      return choose(
        selector,
        [...'abcdefghij'].map((name) => file(`${name}.txt`)).concat(file('a.exe')),
      );
    },
    'after a failed save': (selector) => {
      selector.picker = () => Promise.reject(new Error('Disk full'));
      return selector.save('text');
    },
    'with a typed name': (selector) => (selector.mode = 'save'),
    disabled: (selector) => (selector.disabled = true),
  },
});
