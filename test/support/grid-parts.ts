// Mounts grids that have only some features, each under a tag of its own.
import { fixture } from '@open-wc/testing';
import { XDataGrid } from '../../src/data-grid/data-grid.js';
import { Catalog } from '../../src/element/features/catalog.js';
import { offerFeatures } from '../../src/element/features/feature-loader.js';
import { GridHarness } from './grid-harness.js';

export const towns = [
  { id: 1, name: 'Zug', country: 'CH', size: 30 },
  { id: 2, name: 'Bonn', country: 'DE', size: 330 },
  { id: 3, name: 'Bern', country: 'CH', size: 130 },
];

let tags = 0;

/** `include` and `offer` fill its catalog. The rest are properties; by default it shows `towns`. */
export async function mountWith({ include = [], offer = {}, markup = '', ...properties }) {
  const catalog = new Catalog();
  catalog.include(include);
  offerFeatures(catalog, offer);
  const tag = `x-grid-${++tags}`;
  customElements.define(
    tag,
    class extends XDataGrid {
      static catalog = catalog;
    },
  );
  const holder = await fixture('<div lang="en-US"></div>');
  const element = document.createElement(tag);
  element.innerHTML = markup;
  element.style.cssText = 'width: 700px; height: 300px';
  const data = markup ? {} : { items: towns, columns: ['name', 'country', 'size'] };
  holder.append(Object.assign(element, { label: 'Test' }, data, properties));
  const grid = new GridHarness(element);
  grid.headerSelector = '[role=columnheader]:has(.title)';
  await grid.settle();
  return grid;
}
