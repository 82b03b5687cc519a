import { expect, fixture } from '@open-wc/testing';
import { html } from 'lit';
import { byRole, eventually, record } from '../support/dom.js';
import { click } from '../support/input.js';
import { mountPopup, outlast, showing, shownTexts } from '../support/notify-popup.js';

const ANIMATED = `<style>
  :state(open) > .mine { color: rgb(1, 2, 3) }
  :state(closing) > .mine { animation: away 60s }
  @keyframes away { to { opacity: 0 } }
</style>`;

describe('the content of a notification', () => {
  it('is any element, which hears of showing and can refuse closing', async () => {
    const { popup, events, spoken } = await mountPopup();
    const content = Object.assign(document.createElement('p'), { textContent: 'Mine' });
    const heard = record(content, 'x-show', 'x-before-close');
    content.addEventListener('x-before-close', (event) => event.preventDefault(), { once: true });
    const handle = popup.show({ content });
    await showing('Mine');
    await eventually(() => expect(spoken()).to.equal('Mine'));
    handle.close();
    handle.close();
    await handle.closed;
    expect(heard.map(({ type }) => type)).to.eql(['x-show', 'x-before-close', 'x-before-close']);
    expect([events.length, popup.children.length]).to.eql([4, 0]);
  });

  for (const source of ['content', 'children']) {
    it(`animates by CSS alone as ${source}, and closing waits for that`, async () => {
      await fixture(ANIMATED);
      const { popup } = await mountPopup(
        'duration="0"',
        source === 'children' ? '<p class="mine">Mine</p>' : '',
      );
      const handle =
        source === 'children'
          ? popup.show()
          : popup.show({ content: html`<p class="mine">Mine</p>` });
      await showing('Mine');
      const mine = document.querySelector('.mine');
      expect(getComputedStyle(mine).color).to.equal('rgb(1, 2, 3)');
      handle.close();
      await outlast(500);
      expect(shownTexts()).to.eql(['Mine']);
      mine.getAnimations()[0].finish();
      expect(await handle.closed).to.equal('api');
    });
  }

  it("is the tag's own children while open, under its heading and kind", async () => {
    const { popup, part } = await mountPopup(
      'heading="Tip" kind="success" duration="0"',
      'Drag rows',
    );
    expect(shownTexts()).to.eql([]);
    popup.open = true;
    const [card] = await showing('Tip Drag rows');
    expect(part('notification').part.contains('success')).to.be.true;
    popup.heading = 'Hint';
    await showing('Hint Drag rows');
    await click(byRole(card, 'button', 'Close'));
    expect([popup.open, popup.hasAttribute('open')]).to.eql([false, false]);
    popup.open = true;
    await eventually(() => expect(card.isConnected).to.be.false);
    await showing('Hint Drag rows');
    popup.open = false;
    await showing();
  });
});
