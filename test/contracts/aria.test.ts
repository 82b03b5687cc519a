import { expect, fixture } from '@open-wc/testing';
import '../../src/index.js';
import { accessibleAs } from '../support/browser.js';
import { eventually } from '../support/dom.js';

const items = [{ id: 1, name: 'Basel' }];

for (const [tag, role, properties, suffix = ''] of [
  ['x-combo-box', 'combobox', { items }],
  ['x-tree-view', 'tree', { items }],
  ['x-data-grid', 'grid', { items }],
  ['x-file-selector', 'button', {}, ' Browse…'],
  ['x-toggle-3d', 'button', { textContent: 'B' }],
  ['x-notify-popup', 'button', { tray: true }],
  ['x-notify-popup', 'region', { textContent: 'Saved', duration: 0, open: true }],
]) {
  describe(`the ${role} of ${tag}`, () => {
    async function mount(attributes, around = '') {
      const box = await fixture(`<div>${around}<${tag} ${attributes}></${tag}></div>`);
      const control = Object.assign(box.lastElementChild, properties);
      const is = (name, description = '') =>
        eventually(async () => {
          const found = await accessibleAs(control, role);
          const named = found.find((one) => one.name === name + suffix);
          expect(named, JSON.stringify(found)).to.exist;
          expect(named.description).to.contain(description);
        });
      return { box, control, is };
    }

    it('is named by aria-label, before its own label', async () => {
      const { control, is } = await mount('label="Own" aria-label="First"');
      await is('First');
      control.ariaLabel = 'Second';
      await is('Second');
    });

    it('follows the elements that name and describe it', async () => {
      const { box, control, is } = await mount(
        'aria-label="Unused" aria-labelledby="one two" aria-describedby="note"',
        `<p id="one">Home <span aria-hidden="true">*</span><i hidden>no</i></p>
        <p id="two"><img alt="town" /></p><p id="note" hidden>As on your passport</p>`,
      );
      await is('Home town', 'As on your passport');
      box.querySelector('#one').firstChild.data = 'Birth ';
      await is('Birth town');
      box.querySelector('#note').outerHTML = '<p id="note">Too long</p>';
      await is('Birth town', 'Too long');
      control.removeAttribute('aria-labelledby');
      await is('Unused');
    });

    it('finds elements that come later', async () => {
      const { box, is } = await mount('aria-label="Meanwhile" aria-labelledby="late"');
      await is('Meanwhile');
      box.insertAdjacentHTML('beforeend', '<p id="late">Late</p>');
      await is('Late');
    });
  });
}
