import { expect, fixture } from '@open-wc/testing';
import { Command } from '../../src/command/index.js';
import { can, itIf, touchEnd, touchMove, touchStart } from '../support/browser.js';
import { allByRole, byRole, eventually, focused, textOf } from '../support/dom.js';
import { click, press } from '../support/input.js';
import { mountPopup, showing } from '../support/notify-popup.js';

describe('dismissing notifications', () => {
  it('F8 goes to the newest and back; Escape closes and moves focus on', async () => {
    const { popup, before } = await mountPopup();
    const handles = [popup.show('Old'), popup.show('New')];
    const [old, newest] = await showing('Old', 'New');
    before.focus();
    await press('F8');
    expect(newest.contains(focused())).to.be.true;
    await press('F8');
    expect(focused() === before).to.be.true;
    await press('F8', 'Escape');
    expect(old.contains(focused())).to.be.true;
    await press('Escape');
    expect(focused() === before).to.be.true;
    expect(await Promise.all(handles.map(({ closed }) => closed))).to.eql(['escape', 'escape']);
  });

  it('takes an Escape that nothing else wants', async () => {
    const { popup, before, events } = await mountPopup();
    const input = await fixture('<input />');
    const { closed } = popup.show('Note');
    await showing('Note');
    input.focus();
    await press('Escape');
    before.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    before.focus();
    await press('Escape');
    expect(events).to.have.length(1);
    await press('Escape');
    expect(await closed).to.equal('escape');
  });

  itIf(can.touch)('closes on a long swipe, and springs back from a short one', async () => {
    const { popup } = await mountPopup();
    const { closed } = popup.show('Note');
    const [card] = await showing('Note');
    const { x, y } = card.getBoundingClientRect();
    const swipe = async (distance) => {
      await touchStart([x + 100, y + 20]);
      await touchMove([x + 100 + distance, y + 20]);
      await touchEnd();
    };
    await swipe(30);
    await eventually(() => expect(card.getBoundingClientRect().x).to.equal(x));
    await swipe(150);
    expect(await closed).to.equal('swipe');
  });
});

describe('notifications over a modal dialog', () => {
  async function mountDialog() {
    const host = await fixture('<div></div>');
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<dialog style="transform: scale(1); overflow: hidden"><button>Inside</button></dialog>';
    return host.shadowRoot.firstElementChild;
  }

  for (const order of ['before', 'after']) {
    it(`have working buttons when the dialog opens ${order} them`, async () => {
      const { popup, events } = await mountPopup();
      const dialog = await mountDialog();
      if (order === 'before') dialog.showModal();
      const undo = new Command({ label: 'Undo', execute() {} });
      const { closed } = popup.show({ message: 'Removed', actions: [undo] });
      await showing('Removed Undo');
      if (order === 'after') dialog.showModal();
      await eventually(() => byRole(dialog, 'button', 'Undo'));
      const [card] = await showing('Removed Undo');
      await click(byRole(card, 'button', 'Undo'));
      expect(await closed).to.equal('action');
      expect(events.map(({ type }) => type)).to.eql(['x-show', 'x-before-close', 'x-close']);
      await eventually(() => expect([dialog.open, dialog.children.length]).to.eql([true, 1]));
    });
  }

  it('are announced inside it, and Escape on one leaves it open', async () => {
    const { popup } = await mountPopup();
    const dialog = await mountDialog();
    dialog.showModal();
    const { closed } = popup.show('Note');
    await eventually(() => expect(allByRole(dialog, 'status').map(textOf)).to.eql(['Note']));
    await press('F8', 'Escape');
    expect([await closed, dialog.open, textOf(focused())]).to.eql(['escape', true, 'Inside']);
  });

  for (const end of ['close', 'remove']) {
    it(`come back with the tag's own children after the dialog's ${end}()`, async () => {
      const { popup } = await mountPopup('open duration="0"', '<button>Mine</button>');
      const button = popup.firstElementChild;
      let clicks = 0;
      button.onclick = () => clicks++;
      const dialog = await mountDialog();
      dialog.showModal();
      await eventually(() => expect(dialog.contains(button)).to.be.true);
      await showing('Mine');
      await click(button);
      dialog[end]();
      await eventually(() => expect(button.parentNode === popup).to.be.true);
      await showing('Mine');
      await click(button);
      expect(clicks).to.equal(2);
    });
  }
});
