import { expect, fixture, nextFrame } from '@open-wc/testing';
import '../../src/index.js';
import { allByRole, byRole, eventually, textOf } from '../support/dom.js';
import { click, pointIn, press } from '../support/input.js';
import { numbered } from '../support/plain-list.js';

const LISTS = { 'x-combo-box': 'option', 'x-tree-view': 'treeitem', 'x-data-grid': 'gridcell' };

const PLACES = {
  async zoomed(tag) {
    const box = await fixture(`<div style="zoom: 1.25"><${tag}></${tag}></div>`);
    return box.firstElementChild;
  },
  async scaled(tag) {
    const box = await fixture(`<div style="scale: 0.75"><${tag}></${tag}></div>`);
    return box.firstElementChild;
  },
  /** The frame lies at the window's origin, so that its points are the window's. */
  async 'in an iframe'(tag) {
    const frame = await fixture(
      '<iframe style="position: fixed; inset: 0; width: 700px; height: 560px; border: 0"></iframe>',
    );
    const script = `<script type="module" src="${new URL('../../src/index.ts', import.meta.url)}"></script>`;
    frame.srcdoc = `<!doctype html>${script}<${tag}></${tag}>`;
    return eventually(() => {
      const control = frame.contentDocument.querySelector(tag);
      expect(control?.hasUpdated).to.equal(true);
      return control;
    }, 25_000);
  },
};

for (const [place, mount] of Object.entries(PLACES)) {
  describe(`a list control ${place}`, () => {
    for (const [tag, role] of Object.entries(LISTS)) {
      it(`${tag} scrolls to a far item, which a click and the keys then reach`, async () => {
        const control = await mount(tag);
        const own = { 'x-combo-box': { open: true }, 'x-data-grid': { columns: ['name'] } }[tag];
        await Object.assign(control, { label: 'Rows', items: numbered(5000) }, own).updateComplete;
        await eventually(() => expect(allByRole(control, role).length).to.be.within(5, 40));
        control.scrollToKey(3000);
        await nextFrame();
        const row = await eventually(() => {
          const found = byRole(control, role, 'Row 3000');
          expect(control.itemFromPoint(...pointIn(found))?.id).to.equal(3000);
          return found;
        });
        await click(row);
        expect(control.selectedItem.id).to.equal(3000);
        await press(...(role === 'option' ? ['ArrowDown', 'ArrowDown', 'Enter'] : ['ArrowDown']));
        expect(control.selectedItem.id).to.equal(3001);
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
