import { fixture } from '@open-wc/testing';
import '../../src/data-grid/index.js';
import { deepFreeze } from './dom.js';
import { GridHarness } from './grid-harness.js';

export { GridHarness };

export const cities = deepFreeze([
  { id: 1, name: 'Zürich', country: 'CH', population: 400, capital: false },
  { id: 2, name: 'Berlin', country: 'DE', population: 3600, capital: true },
  { id: 3, name: 'Bern', country: 'CH', population: 130, capital: true },
  { id: 4, name: 'Graz', country: 'AT', population: 290, capital: false },
  { id: 5, name: 'Bonn', country: 'DE', population: 330, capital: false },
]);

export const cityColumns = deepFreeze([
  { field: 'name' },
  { field: 'country' },
  { field: 'population' },
]);

/** `count` items such as `{ id: 0, name: 'Row 0', size: 0 }`. */
export const numbered = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}`, size: id % 100 }));

/** Mounts a grid, 700 by 300 pixels unless `style` says otherwise. `markup` is its children. */
export async function mountGrid({ markup = '', attributes = '', style = {}, ...properties } = {}) {
  const element = await fixture(
    `<x-data-grid lang="en-US" label="Test" ${attributes}>${markup}</x-data-grid>`,
  );
  Object.assign(element.style, { width: '700px', height: '300px' }, style);
  const grid = new GridHarness(element);
  await grid.set(properties);
  return grid;
}

export const mountCities = (properties = {}) =>
  mountGrid({ items: cities, columns: cityColumns, ...properties });
