// Shadow roots, modal dialogs and moves within a page are part of test/support/element-contract.ts.
import { expect, fixture, nextFrame } from '@open-wc/testing';
import '../../src/index.js';
import { resize } from '../support/browser.js';
import { allByPart, allByRole, byRole, eventually, record, textOf } from '../support/dom.js';
import { click, pointIn, press } from '../support/input.js';
import { numbered } from '../support/plain-list.js';

const items = numbered(5000);

function expectInWindow(element) {
  const { left, right } = element.getBoundingClientRect();
  expect(left).to.be.at.least(0);
  expect(right).to.be.at.most(element.ownerDocument.defaultView.innerWidth);
}

const useList = (role, keys) => async (control) => {
  if (role === 'option') control.open = true;
  await eventually(() => expect(allByRole(control, role).length).to.be.within(5, 40));
  control.scrollToKey(3000);
  await nextFrame();
  const row = await eventually(() => {
    const found = byRole(control, role, 'Row 3000');
    expect(control.itemFromPoint(...pointIn(found))?.id).to.equal(3000);
    expectInWindow(found);
    return found;
  });
  await click(row);
  expect(control.selectedItem.id).to.equal(3000);
  await press(...keys);
  expect(control.selectedItem.id).to.equal(3001);
};

/** The properties of each control, and a use of it by pointer and then by keys. */
const CONTROLS = {
  'x-combo-box': [{ items }, useList('option', ['ArrowDown', 'ArrowDown', 'Enter'])],
  'x-tree-view': [{ items }, useList('treeitem', ['ArrowDown'])],
  'x-data-grid': [{ items, columns: ['name'] }, useList('gridcell', ['ArrowDown'])],
  'x-file-selector': [
    {},
    async (selector) => {
      const names = [`${'long '.repeat(60)}name.txt`, 'short.txt'];
      selector.picker = () => [new File([''], names.shift())];
      await click(byRole(selector, 'button', /Browse/));
      await eventually(() => expect(textOf(selector)).to.match(/long.*….*\.txt/));
      expectInWindow(byRole(selector, 'button', /Browse/));
      await press('Enter');
      await eventually(() => expect(selector.fileName).to.equal('short.txt'));
    },
  ],
  'x-notify-popup': [
    { duration: 0 },
    async (popup) => {
      const closes = record(popup, 'x-close');
      for (const message of ['First', 'Second']) popup.show(message);
      const cards = await eventually(() => {
        const shown = allByPart(popup, 'notification');
        expect(shown.length).to.equal(2);
        return shown;
      });
      for (const card of cards) for (const animation of card.getAnimations()) animation.finish();
      cards.forEach(expectInWindow);
      await click(byRole(cards[0], 'button', 'Close'));
      await eventually(() => expect(closes.length).to.equal(1));
      byRole(cards[1], 'button', 'Close').focus();
      await press('Escape');
      await eventually(() => expect(closes.length).to.equal(2));
    },
  ],
  'x-toggle-3d': [
    { textContent: 'Bold' },
    async (toggle) => {
      expect(getComputedStyle(toggle).display, 'has its styles').not.to.equal('inline');
      await click(toggle);
      expect(toggle.checked).to.equal(true);
      await press(' ');
      expect(toggle.checked).to.equal(false);
    },
  ],
};

/** The frame lies at the window's origin, so that its points are the window's. */
async function openFrame(markup = '') {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'position: fixed; inset: 0; width: 700px; height: 560px; border: 0';
  frame.srcdoc = `<!doctype html>${markup}`;
  await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
  return frame;
}

async function show(control, parent) {
  await parent.appendChild(control).updateComplete;
  await nextFrame();
  return control;
}

const box = (style = '') => fixture(`<div style="${style}"></div>`);

/** `mount` gets a function that makes the control, and the document of the `frame`. */
const PLACES = {
  zoomed: { mount: async (make) => show(make(), await box('zoom: 1.25')) },
  scaled: { mount: async (make) => show(make(), await box('scale: 0.75')) },
  'drawn while hidden, then shown and narrowed to 320 pixels': {
    async mount(make) {
      await resize(800, 600);
      const control = await show(make(), await box('display: none'));
      control.parentNode.style.display = '';
      await nextFrame();
      await resize(320, 600);
      return control;
    },
  },
  'in an iframe that loads the library': {
    frame: `<script type="module" src="${new URL('../../src/index.ts', import.meta.url)}"></script>`,
    mount: (make, inner) => show(make(inner), inner.body),
  },
  'made for an iframe without the library': {
    frame: '<body>',
    mount: (make, inner) => show(make(), inner.body),
  },
  'moved into an iframe': {
    frame: '<body>',
    mount: async (make, inner) => show(await show(make(), await box()), inner.body),
  },
};

for (const [name, place] of Object.entries(PLACES)) {
  describe(`a control ${name}`, () => {
    let frame;
    before(async () => (frame = place.frame && (await openFrame(place.frame))));
    afterEach(() => frame?.contentDocument.body.replaceChildren());
    after(() => frame?.remove());

    for (const [tag, [properties, use]] of Object.entries(CONTROLS)) {
      it(`${tag} answers the pointer and the keys`, async () => {
        const make = (owner = document) =>
          Object.assign(owner.createElement(tag), { label: 'Odd' }, properties);
        await use(await place.mount(make, frame?.contentDocument));
      });
    }
  });
}

describe('a list control that is resized', () => {
  for (const tag of ['x-tree-view', 'x-data-grid']) {
    it(`${tag} fills its new height`, async () => {
      const control = await fixture(`<${tag} style="height: 100px"></${tag}>`);
      await Object.assign(control, { items: numbered(100) }).updateComplete;
      expect(textOf(control)).not.to.contain('Row 12');
      control.style.height = '470px';
      await eventually(() => expect(textOf(control)).to.contain('Row 12'));
    });
  }
});
