// What all six controls do alike: lifecycle, events and accessibility.
import { expect, fixture, nextFrame } from '@open-wc/testing';
import { findDescendants } from '../../src/element/find.js';
import { violationsIn } from './axe.js';
import { can, collectGarbage, itIf, resize } from './browser.js';
import { eventually, record } from './dom.js';
import { hover, press } from './input.js';
import { watchLeftovers } from './leftovers.js';

const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Waits for the animations that end by themselves soon, as a fade does. */
async function settled(control) {
  await control.updateComplete;
  await nextFrame();
  const brief = findDescendants(control)
    .flatMap((element) => element.getAnimations())
    .filter((animation) => animation.effect.getComputedTiming().endTime < 1000);
  await Promise.allSettled(brief.map((animation) => animation.finished));
}

/**
 * `properties()` fill the control, and `isShown(control)` tells that it shows them.
 * `use(control)` is a user's action that fires exactly `events`, in that order.
 * `states` bring the control into each state that looks different, and wait until it is there.
 */
export function elementContract(tag, { properties, isShown, use, events, states }) {
  const create = () => Object.assign(document.createElement(tag), properties());

  async function mount(control = create(), parent?) {
    parent ??= await fixture('<div></div>');
    parent.append(control);
    await eventually(() => expect(!!isShown(control), 'shown').to.be.true);
    await settled(control);
    return control;
  }

  async function expectToWork(control) {
    const seen = record(control, ...new Set([...events, 'input', 'change', 'x-error']));
    await use(control);
    await eventually(() => expect(seen.map(({ type }) => type)).to.eql(events));
    return seen;
  }

  describe(`${tag}, like every control,`, () => {
    beforeEach(() => hover([799, 0]));
    afterEach(() => document.documentElement.removeAttribute('style'));

    it('is made bare by createElement, and shows no error while empty', async () => {
      const control = document.createElement(tag);
      expect([control.attributes.length, control.childNodes.length]).to.eql([0, 0]);
      const errors = record(control, 'x-error');
      (await fixture('<div></div>')).append(control);
      await settled(control);
      expect([control.localName, errors.length]).to.eql([tag, 0]);
    });

    it('has kebab-case attributes for its properties', () => {
      const { elementProperties, observedAttributes } = customElements.get(tag);
      expect([...elementProperties.keys()].map(kebab)).to.include.members(observedAttributes);
    });

    it('takes properties in any order, and before it is upgraded', async () => {
      const early = document.implementation.createHTMLDocument().createElement(tag);
      Object.assign(early, Object.fromEntries(Object.entries(properties()).reverse()));
      expect(early.updateComplete).to.be.undefined;
      await expectToWork(await mount(early));
    });

    it('fires nothing for properties that are set', async () => {
      const control = await mount();
      const seen = record(control, ...events, 'input', 'change', 'x-error');
      Object.assign(control, properties());
      await settled(control);
      expect(seen.map(({ type }) => type)).to.eql([]);
    });

    it('fires events that bubble, of which only x-before-* can be cancelled', async () => {
      for (const { type, bubbles, composed, cancelable, detail } of await expectToWork(
        await mount(),
      )) {
        expect({ type, bubbles, composed, cancelable, detail: typeof detail }).to.eql({
          type,
          bubbles: true,
          composed: type !== 'change',
          cancelable: type.startsWith('x-before-'),
          detail: type.startsWith('x-') ? 'object' : 'undefined',
        });
      }
    });

    it('works after it was hidden, removed and put back', async () => {
      const control = await mount();
      const parent = control.parentNode;
      control.hidden = true;
      expect(getComputedStyle(control).display).to.equal('none');
      control.remove();
      await nextFrame();
      control.hidden = false;
      await expectToWork(await mount(control, parent));
    });

    it('works in a modal dialog inside a shadow root', async () => {
      const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
      root.innerHTML = '<dialog style="width: 600px"></dialog>';
      root.firstChild.showModal();
      await expectToWork(await mount(create(), root.firstChild));
      expect(root.firstChild.open).to.be.true;
    });

    it('is one tab stop', async () => {
      const box = await fixture('<div><input /><div></div><input id="after" /></div>');
      await mount(create(), box.children[1]);
      box.firstChild.focus();
      const stops = [];
      for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
        await press(key);
        stops.push(document.activeElement.id || document.activeElement.localName);
      }
      expect(stops).to.eql([tag, 'after', tag, 'input']);
    });

    itIf(can.resize)('fits a window of 320 pixels', async () => {
      await resize(320, 600);
      await mount();
      expect(document.documentElement.scrollWidth).to.be.at.most(320);
    });

    itIf(can.collectGarbage)('is freed after 100 rounds of mount and remove', async () => {
      const parent = await fixture('<div></div>');
      const shared = properties();
      const round = async () => {
        const control = parent.appendChild(Object.assign(document.createElement(tag), shared));
        await control.updateComplete;
        control.remove();
        return new WeakRef(control);
      };
      const references = [];
      while (references.length < 100) references.push(await round());
      await eventually(async () => {
        await collectGarbage();
        expect(references.filter((reference) => reference.deref()).length).to.equal(0);
      });
      // Used last, so that the shared views and commands were alive throughout.
      await mount(Object.assign(document.createElement(tag), shared));
    });

    for (const [name, enter] of Object.entries({ 'at rest': () => {}, ...states })) {
      it(`passes axe in light and dark, and leaves nothing behind: ${name}`, () =>
        watchLeftovers(async (leftovers) => {
          const control = await mount();
          await enter(control);
          for (const scheme of ['light', 'dark']) {
            document.documentElement.style.cssText = `color-scheme: ${scheme}; background: Canvas`;
            await settled(control);
            expect((await violationsIn(control.parentNode)).join('\n'), scheme).to.equal('');
          }
          control.remove();
          await eventually(() => expect(leftovers()).to.eql([]), 2000);
        }));
    }
  });
}
