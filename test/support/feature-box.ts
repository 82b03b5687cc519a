// The least element that has features, for testing the feature host alone.
import { fixture } from '@open-wc/testing';
import { html } from 'lit';
import { define } from '../../src/element/define.js';
import { offerFeatures } from '../../src/element/features/feature-loader.js';
import { Catalog } from '../../src/element/features/catalog.js';
import { FeatureHost } from '../../src/element/features/feature-host.js';
import { point, PointValues } from '../../src/element/features/point.js';
import { deferred } from './dom.js';
import './plain-list.js';

/** Text that the box shows, in order. */
export const label = point('label');

/** An offer whose module arrives when the test says so. */
export function slowOffer(feature, conditions = {}) {
  const { promise, resolve, reject } = deferred();
  const offer = {
    ...conditions,
    fetches: 0,
    load: () => (offer.fetches++, promise),
    arrive: () => resolve({ feature }),
    fail: reject,
  };
  return offer;
}

let count = 0;

export async function featureBox({ include = [], offers = {} }, properties = {}) {
  const catalog = new Catalog();
  catalog.include(include);
  offerFeatures(catalog, offers);
  const tag = `feature-box-${count++}`;
  define(
    tag,
    class extends customElements.get('plain-list') {
      static properties = { wanted: {} };
      context = Object.assign(new PointValues(), { dom: this });
      features = new FeatureHost(this, catalog, this.context);

      constructor() {
        super();
        this.features.start();
      }

      render() {
        return html`<p role="note" tabindex="0">${this.context.read(label).join(' ') || 'Bare'}</p>
          <input aria-label="Inside" /><button>Go</button>${this.problems.render()}
          <div hidden>${super.render()}</div>`;
      }
    },
  );
  const page = await fixture(
    '<div style="width: 300px"><input hidden /><input aria-label="After" /></div>',
  );
  const box = Object.assign(document.createElement(tag), properties);
  box.style.height = '150px';
  page.prepend(box);
  return { box, page };
}
