import { fixture, nextFrame } from '@open-wc/testing';
import { Catalog } from '../../src/element/features/catalog.js';
import { offerFeatures } from '../../src/element/features/feature-loader.js';
import { define } from '../../src/element/define.js';
import { XTreeView } from '../../src/tree-view/tree-view.js';
import { food, TreeViewHarness } from './tree-view.js';

let count = 0;

/** A connected tree that has only these features and offers. It has not been drawn yet. */
export async function treeWith({ include = [], offer = {} }, properties = {}, markup = '') {
  const catalog = new Catalog();
  catalog.include(include);
  offerFeatures(catalog, offer);
  const tag = `test-tree-${++count}`;
  define(
    tag,
    class extends XTreeView {
      static catalog = catalog;
    },
  );
  const box = await fixture('<div style="width: 400px"></div>');
  await nextFrame();
  const element = Object.assign(document.createElement(tag), {
    label: 'Food',
    innerHTML: markup,
    ...(!markup.includes('<ul') && { items: food() }),
    ...properties,
  });
  box.append(element);
  return new TreeViewHarness(element);
}
