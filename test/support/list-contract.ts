// The data and the states that the contracts of combo box, tree view and data grid share.
import { Command } from '../../src/command/index.js';
import { CollectionView } from '../../src/collection-view/index.js';
import { byRole, deepFreeze, eventually } from './dom.js';
import { click } from './input.js';

export const CITIES = deepFreeze([
  { id: 1, name: 'Bern', country: 'Switzerland', population: 134794, capital: true },
  { id: 2, name: 'Basel', country: 'Switzerland', population: 173552, capital: false },
  { id: 3, name: 'Paris', country: 'France', population: 2145906, capital: true },
]);

export const COUNTRIES = deepFreeze([
  { id: 'ch', name: 'Switzerland', children: CITIES.slice(0, 2) },
  { id: 'fr', name: 'France', children: CITIES.slice(2) },
]);

export const viewOf = (items) => new CollectionView(items);

export const MENU = [
  new Command({ label: 'Open', shortcut: 'Mod+O', execute() {} }),
  '-',
  new Command({ label: 'Remove', canExecute: () => false, execute() {} }),
];

export const find = (control, role, name?) => eventually(() => byRole(control, role, name));

export async function clickOn(control, role, name?, options?) {
  await click(await find(control, role, name), options);
}

/** Resolves once the control has reported that its `src` did not load. */
export function failToLoad(control) {
  const failed = new Promise((resolve) => control.addEventListener('x-error', resolve));
  Object.assign(control, { items: undefined, src: 'data:application/json,{' });
  return failed;
}
