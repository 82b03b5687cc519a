import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { Command } from '../../src/command/command.js';
import { registerCommand } from '../../src/command/registry.js';
import { can, itIf, resize, tap } from '../support/browser.js';
import { CITIES, CITY_NAMES, comboBox, mount } from '../support/combo-box.js';
import { eventually, focused } from '../support/dom.js';
import { click, pointIn, press } from '../support/input.js';

const TAG = '<x-combo-box label="City"></x-combo-box>';
const MANY = Array.from({ length: 100 }, (_, index) => `Item ${index}`);
const boxOf = (element) => element.getBoundingClientRect();

describe('combo box popup', () => {
  it('toggles from its button, and closes on a click outside', async () => {
    const box = await comboBox();
    for (const open of [true, false, true]) {
      await click(box.button('Show options'));
      await box.shows('isOpen', open);
    }
    await click([700, 500]);
    await box.shows('isOpen', false);
  });

  it('opens from its property, and closes on a click outside without ever having focus', async () => {
    const box = await comboBox('open');
    await box.shows('options', CITY_NAMES);
    await click([700, 500]);
    await eventually(() => expect(box.element.open).to.equal(false));
  });

  it('draws opening, typing and picking in one update each', async () => {
    const box = await comboBox('value="2"');
    const repeated = [];
    box.element.addController({ hostUpdated: () => repeated.push(box.element.isUpdatePending) });
    await box.open();
    await box.search('par');
    await box.pick('Paris');
    await box.shows('text', 'Paris');
    expect(repeated).to.include(false).and.not.include(true);
  });

  it('takes its name and focus from a label element', async () => {
    const box = await mount('<label><b>Town</b> <x-combo-box></x-combo-box></label>', {
      items: CITIES,
    });
    await click(box.element.previousElementSibling);
    expect([focused(), box.field.ariaLabel]).to.eql([box.field, 'Town']);
    await box.pick('Bern');
    expect([box.isOpen, box.changes.length]).to.eql([false, 1]);
  });

  it('works in a modal dialog: Escape closes the list, then the dialog', async () => {
    const box = await mount(`<dialog>${TAG}</dialog>`, { items: CITIES });
    const dialog = box.element.parentElement;
    dialog.showModal();
    await box.search('ber');
    await box.pick('Berlin');
    await press('ArrowDown', 'Escape');
    expect([box.element.value, box.isOpen, dialog.open]).to.eql([3, false, true]);
    await press('Escape');
    await eventually(() => expect(dialog.open).to.equal(false));
  });

  for (const style of ['overflow: hidden', 'transform: translateX(30px)', 'container-type: size']) {
    it(`is whole and anchored under ${style}`, async () => {
      const box = await mount(`<div style="height: 64px; margin: 40px; ${style}">${TAG}</div>`, {
        items: CITIES,
      });
      await box.open();
      const [field, popup] = [boxOf(box.part('field')), boxOf(box.popup)];
      expect(popup.left).to.be.closeTo(field.left, 1);
      expect(popup.top - field.bottom).to.be.within(0, 8);
      await box.pick('Paris');
      expect(box.element.value).to.equal(5);
    });
  }

  it('flips above a field at the bottom, and fits a low window', async () => {
    await resize(800, 260);
    const box = await mount(`<div style="position: fixed; bottom: 0">${TAG}</div>`, {
      items: MANY,
    });
    await box.open();
    await eventually(() => {
      expect(boxOf(box.popup).bottom).to.be.at.most(boxOf(box.field).top);
      expect(boxOf(box.popup).top).to.be.at.least(0);
    });
  });

  itIf(can.touch)('has large rows that can be tapped at phone width', async () => {
    await resize(320, 560);
    const box = await comboBox('', { items: MANY });
    await tap(box.field);
    await eventually(() => expect(boxOf(box.option('Item 2')).height).to.be.at.least(44));
    expect(boxOf(box.popup).right).to.be.at.most(320);
    await tap(box.option('Item 2'));
    await box.shows('text', 'Item 2');
  });

  it('finds the item under a point and scrolls to a key', async () => {
    const box = await comboBox('', { items: MANY });
    await box.open();
    box.element.scrollToKey('Item 80');
    await eventually(() =>
      expect(box.element.itemFromPoint(...pointIn(box.option('Item 80')))).to.equal('Item 80'),
    );
  });
});

describe('combo box item content', () => {
  it("renders items that the page's CSS styles, and picks them", async () => {
    const box = await mount(`<style>.big { font-size: 40px }</style>${TAG}`, {
      items: CITIES,
      renderItem: (city) => html`<b class="big">${city.canton}</b>`,
    });
    await box.open();
    await eventually(() => expect(boxOf(box.option('BY')).height).to.be.at.least(40));
    await click(box.element.querySelector('b'));
    await box.shows('text', 'Zürich');
  });

  it('fills a template', async () => {
    const box = await mount(
      '<x-combo-box><template slot="item">{{name}} <i>{{canton}}</i></template></x-combo-box>',
      { items: CITIES },
    );
    await box.search('par');
    await box.shows('options', ['Paris IDF']);
  });

  it('falls back to the label when renderItem throws', async () => {
    const box = await comboBox('', { renderItem: (city) => city.missing.field });
    await box.open();
    await box.shows('options', CITY_NAMES);
    expect(box.errors).to.have.length(1);
  });
});

describe('combo box commands', () => {
  it('runs a named command with the picked item, also when it is picked again', async () => {
    const runs = [];
    const box = await comboBox('command="visit"');
    registerCommand('visit', new Command({ execute: (city) => runs.push(city.name) }));
    await box.pick('Bern');
    await box.pick('Bern');
    box.element.value = 5;
    expect(runs).to.eql(['Bern', 'Bern']);
  });

  it("disables an item while its own command cannot execute, and runs that one's", async () => {
    const runs = [];
    let allowed = false;
    const own = new Command({ execute: () => runs.push('own'), canExecute: () => allowed });
    const box = await comboBox('', {
      command: new Command({ execute: () => runs.push('common') }),
      itemCommand: (city) => (city.id === 2 ? own : null),
    });
    await box.pick('Bern');
    expect([box.element.value, box.option('Bern').ariaDisabled]).to.eql([null, 'true']);
    allowed = true;
    own.invalidate();
    await box.pick('Bern');
    await box.pick('Paris');
    expect(runs).to.eql(['own', 'common']);
  });

  it('shows a command that fails', async () => {
    const command = new Command({ execute: () => Promise.reject(new Error('No route')) });
    const box = await comboBox('', { command });
    await box.pick('Bern');
    await box.shows('message', 'No route');
    expect(box.errors).to.have.length(1);
  });
});
