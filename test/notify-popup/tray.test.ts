import { expect } from '@open-wc/testing';
import { Command } from '../../src/command/index.js';
import { allByPart, allByRole, byRole, eventually, focused, textOf } from '../support/dom.js';
import { click, press } from '../support/input.js';
import { mountPopup, setPageHidden, showing } from '../support/notify-popup.js';

const TRAY = 'tray tooltip="Sync" duration="0"';

describe('the tray', () => {
  it('counts what is unread, and shows the history on a click', async () => {
    const { popup, part } = await mountPopup(TRAY);
    expect(part('tray').title).to.equal('Sync');
    for (const text of ['One', 'Two', 'Three']) popup.show(text);
    const cards = await showing('One', 'Two', 'Three');
    await click(byRole(cards[2], 'button', 'Close'));
    expect([textOf(part('badge')), part('tray').ariaLabel]).to.eql(['2', 'Sync, 2 unread']);
    await click(part('tray'));
    const history = () =>
      allByPart(popup, 'history-item').map((item) => textOf(item).split(' ')[0]);
    await eventually(() => expect(focused() === byRole(popup, 'dialog', 'Sync')).to.be.true);
    expect([history(), textOf(part('badge'))]).to.eql([['Three', 'Two', 'One'], '']);
    await click(byRole(popup, 'button', 'Clear'));
    expect(textOf(part('panel'))).to.equal('No notifications');
    await press('Escape');
    expect([allByRole(popup, 'dialog').length, focused() === part('tray')]).to.eql([0, true]);
    await showing('One', 'Two');
  });

  it('shows slotted content in place of the history, until a click outside', async () => {
    const { popup, part } = await mountPopup(TRAY, '<p slot="tray">All synced</p>');
    part('tray').focus();
    await press('Enter');
    await eventually(() => expect(textOf(byRole(popup, 'dialog'))).to.equal('All synced'));
    await click([700, 500]);
    await eventually(() => expect(part('tray').ariaExpanded).to.equal('false'));
  });

  it('has notifications point at it, from the side that has room', async () => {
    const { popup, part } = await mountPopup(TRAY);
    popup.show('Here');
    const [card] = await showing('Here');
    for (const [top, gap] of [
      [20, (icon, box) => box.top - icon.bottom],
      [550, (icon, box) => icon.top - box.bottom],
    ]) {
      popup.style.cssText = `position: fixed; left: 400px; top: ${top}px`;
      await eventually(() => {
        const [icon, box] = [part('tray'), card].map((element) => element.getBoundingClientRect());
        const tip =
          part('stack').offsetLeft +
          parseFloat(getComputedStyle(part('stack'), '::after').left) +
          8;
        expect(gap(icon, box)).to.be.within(4, 12);
        expect(tip).to.be.closeTo(icon.left + icon.width / 2, 1);
      });
    }
  });

  it('has a context menu of commands, whose failures are shown', async () => {
    const { popup, part } = await mountPopup(TRAY);
    popup.menu = [
      new Command({ label: 'Pause', execute: () => Promise.reject(new Error('Busy')) }),
    ];
    await click(part('tray'), { button: 'right' });
    await click(byRole(popup, 'menuitem', 'Pause'));
    await showing('Busy');
  });
});

describe('system notifications', () => {
  const original = window.Notification;
  let sent;
  function fake(permission) {
    sent = [];
    window.Notification = class {
      static permission = permission;
      static requestPermission = () => sent.push('asked');
      constructor(title, { body }) {
        sent.push(`${title}: ${body}`);
      }
      close = () => sent.push('closed');
    };
  }
  afterEach(() => (window.Notification = original));

  it('are sent while the page is hidden, beyond the queue too, and close with the card', async () => {
    fake('granted');
    const { popup } = await mountPopup('system max-visible="1" duration="0"');
    popup.show('Visible');
    setPageHidden(true);
    const handle = popup.show({ heading: 'Mail', message: 'Two new' });
    await eventually(() => expect(sent).to.eql(['Mail: Two new']));
    handle.close();
    await eventually(() => expect(sent).to.eql(['Mail: Two new', 'closed']));
  });

  for (const [permission, attribute] of [
    ['default', 'system'],
    ['denied', 'system'],
    ['granted', ''],
  ]) {
    it(`are neither sent nor asked for with permission ${permission} and "${attribute}"`, async () => {
      fake(permission);
      const { popup, spoken } = await mountPopup(attribute);
      setPageHidden(true);
      popup.show('Mail');
      await eventually(() => expect(spoken()).to.equal('Mail'));
      expect(sent).to.eql([]);
    });
  }
});
