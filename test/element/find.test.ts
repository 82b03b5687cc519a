import { expect, fixture } from '@open-wc/testing';
import { findAncestor, findDescendants, findFromPoint } from '../../src/element/find.js';
import { pointIn } from '../support/input.js';

async function page() {
  const box = await fixture(
    '<main id="main"><div id="host"><b id="slotted">Text</b><i id="unused" slot="none"></i></div></main>',
  );
  const root = box.firstElementChild.attachShadow({ mode: 'open' });
  root.innerHTML =
    '<section id="frame"><slot id="slot"></slot><button id="inner">Go</button></section>';
  return { box, slotted: box.querySelector('b'), inner: root.querySelector('button') };
}

describe('finding elements', () => {
  it('finds ancestors through slots and shadow roots, by selector, class or test', async () => {
    const { slotted, inner } = await page();
    expect(findAncestor(slotted.firstChild, 'section').id).to.equal('frame');
    expect(findAncestor(inner, HTMLDivElement).id).to.equal('host');
    expect(findAncestor(inner, (element) => element.id === 'main').id).to.equal('main');
    expect(findAncestor(inner, 'button')).to.be.null;
    expect(findAncestor(document.createElement('a'), '*')).to.be.null;
    expect(() => findAncestor(inner, 5)).to.throw('selector');
  });

  it('finds the descendants that are drawn, in order', async () => {
    const { box } = await page();
    const ids = findDescendants(box).map(({ id }) => id);
    expect(ids).to.eql(['host', 'frame', 'slot', 'slotted', 'inner']);
    expect(findDescendants(box, 'button').map(({ id }) => id)).to.eql(['inner']);
  });

  it('finds the element at a point', async () => {
    const { slotted, inner } = await page();
    expect(findFromPoint(...pointIn(inner)).id).to.equal('inner');
    expect(findFromPoint(...pointIn(slotted), 'section').id).to.equal('frame');
    expect(findFromPoint(-5, -5)).to.be.null;
  });
});
