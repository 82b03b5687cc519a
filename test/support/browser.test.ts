// Other tests trust these commands, so each is shown to reach the page.
import { expect, fixture, html } from '@open-wc/testing';
import * as browser from './browser.js';
import { eventually, record } from './dom.js';
import { click, press, type } from './input.js';
import { loadPlaces, loadPlaceTree } from './places.js';

const { can, itIf } = browser;
const types = (events) => events.map((event) => event.type);

describe('test commands', () => {
  it('types, and holds modifiers', async () => {
    const input = await fixture(html`<input />`);
    await click(input);
    await type('Hello you');
    await press('Shift+ArrowLeft', 'Shift+ArrowLeft', 'Backspace', ' ');
    expect(input.value).to.equal('Hello y ');
  });

  it('double-clicks', async () => {
    const button = await fixture(html`<button>Go</button>`);
    const events = record(button, 'click', 'dblclick');
    await browser.doubleClick(button);
    await eventually(() => expect(types(events)).to.eql(['click', 'click', 'dblclick']));
  });

  it('turns the wheel', async () => {
    const box = await fixture(
      html`<div style="height: 99px; overflow: auto"><p style="height: 999px"></p></div>`,
    );
    await browser.wheel(box, { deltaY: 120 });
    await eventually(() => expect(box.scrollTop).to.be.above(0));
  });

  itIf(can.touch)('touches', async () => {
    const box = await fixture(html`<div style="height: 99px; touch-action: none"></div>`);
    const events = record(box, 'pointerdown', 'pointermove', 'pointerup');
    await browser.touchStart(box);
    await browser.touchMove(box, { x: 0.9 });
    await browser.touchEnd();
    const touches = () => events.filter((event) => event.pointerType === 'touch');
    await eventually(() =>
      expect(types(touches())).to.eql(['pointerdown', 'pointermove', 'pointerup']),
    );
  });

  it('composes text', async () => {
    const input = await fixture(html`<input />`);
    const keys = record(input, 'keydown');
    const events = record(input, 'compositionstart', 'compositionend');
    await click(input);
    await browser.compose('に');
    await browser.compose('にほん');
    await browser.confirmComposition('日本');
    expect(input.value).to.equal('日本');
    expect(types(events)).to.eql(['compositionstart', 'compositionend']);
    expect(keys.at(-1)).to.include({ key: 'Enter', isComposing: true, keyCode: 229 });
  });

  itIf(can.emulateMedia)('emulates media', async () => {
    await browser.emulateMedia({ 'forced-colors': 'active' });
    expect(matchMedia('(forced-colors: active)').matches).to.equal(true);
  });

  itIf(can.setTimeZone)('sets the time zone', async () => {
    await browser.setTimeZone('Pacific/Kiritimati');
    expect(new Date(2024, 0).getTimezoneOffset()).to.equal(-14 * 60);
  });

  itIf(can.resize)('resizes', async () => {
    await browser.resize(320, 500);
    expect(matchMedia('(width: 320px)').matches).to.equal(true);
  });

  itIf(can.resize)('puts the settings back after each test', async () => {
    await eventually(() => expect([innerWidth, innerHeight]).to.eql([800, 600]));
    expect(matchMedia('(forced-colors: active)').matches).to.equal(false);
    expect(new Date(2024, 0).getTimezoneOffset()).not.to.equal(-14 * 60);
  });

  itIf(can.collectGarbage)('collects garbage', async () => {
    const reference = new WeakRef(document.createElement('p'));
    await browser.collectGarbage();
    expect(reference.deref()).to.equal(undefined);
  });

  itIf(can.chooseFiles)('chooses files, or cancels', async () => {
    const input = await fixture(html`<input type="file" />`);
    const events = record(input, 'change', 'cancel');
    await browser.chooseFiles(() => click(input), [{ name: 'a.txt', content: 'Hi' }]);
    expect(await input.files[0].text()).to.equal('Hi');
    await browser.chooseFiles(() => click(input), null);
    await eventually(() => expect(types(events)).to.eql(['change', 'cancel']));
  });

  itIf(can.dropFiles)('drops files', async () => {
    const input = await fixture(html`<input type="file" />`);
    await browser.dropFiles(input, [{ name: 'a.txt' }]);
    await eventually(() => expect(input.files[0].name).to.equal('a.txt'));
  });

  it('serves the places', async () => {
    expect(await loadPlaces()).to.have.length(135_233);
    const idsOf = (node) => [node.id, ...(node.children ?? []).flatMap(idsOf)];
    const countries = await loadPlaceTree();
    const ids = countries.flatMap(idsOf);
    expect(countries).to.have.length(246);
    expect(new Set(ids).size).to.equal(ids.length);
  });
});
