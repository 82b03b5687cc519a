// For tests that look at a whole page: those of the adapters, and the core flows.
import { expect } from '@open-wc/testing';
import { allByRole, byRole, eventually, focused, textOf } from './dom.js';
import { press, type } from './input.js';
import { doubleClick } from './browser.js';

export const people = (count = 3) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Person ${id}`, age: 20 + (id % 50) }));

export const shows = (read, expected) => eventually(() => expect(read()).to.eql(expected));

export const textsOf = (role) => allByRole(document.body, role).map(textOf);

/** Waits for the element with the role and name. */
export const find = (role, name?) => eventually(() => byRole(document.body, role, name));

export const selectedRows = () =>
  [...allByRole(document.body, 'row'), ...allByRole(document.body, 'treeitem')]
    .filter((row) => row.ariaSelected === 'true')
    .map(textOf);

/** Opens a cell's editor and replaces its text. */
export async function startEdit(cell, text) {
  await doubleClick(await find('gridcell', cell));
  await shows(() => focused().localName, 'input');
  await press('Control+a');
  await type(text);
}

/** Fails each test of the suite in which the framework logs a warning or an error. */
export function forbidConsoleFaults() {
  const { warn, error } = console;
  let faults;
  beforeEach(() => {
    faults = [];
    console.warn = console.error = (...parts) => faults.push(parts.join(' '));
  });
  afterEach(() => {
    Object.assign(console, { warn, error });
    expect(faults.join('\n')).to.equal('');
  });
}
