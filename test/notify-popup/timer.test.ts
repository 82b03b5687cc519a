import { expect } from '@open-wc/testing';
import { can, itIf, tap } from '../support/browser.js';
import { byRole, eventually } from '../support/dom.js';
import { click, hover, press } from '../support/input.js';
import {
  cards,
  mountPopup,
  outlast,
  setPageHidden,
  showing,
  shownTexts,
  timeLeft,
} from '../support/notify-popup.js';

const BRIEF = 300;

/** Shows a notification that stays until `start` gives it a brief timer. */
async function mountHeld() {
  const ui = await mountPopup();
  const handle = ui.popup.show('Held');
  const [card] = await showing('Held');
  const start = () => handle.update({ duration: BRIEF });
  const expectHeld = async () => {
    start();
    await outlast(BRIEF * 2.5);
    expect(shownTexts()).to.include('Held');
  };
  return { ...ui, ...handle, card, start, expectHeld };
}

describe('the timer of a notification', () => {
  it('counts down visibly, and a repeat restarts it', async () => {
    const { popup } = await mountPopup('duration="3000"');
    const { closed } = popup.show('Saved');
    const [card] = await showing('Saved');
    await eventually(() => expect(timeLeft(card)).to.be.below(0.6));
    popup.show('Saved');
    await popup.updateComplete;
    expect(timeLeft(card)).to.be.above(0.9);
    expect(await closed).to.equal('timeout');
  });

  it('starts when its notification is shown, not while it waits', async () => {
    const { popup } = await mountPopup('duration="0" max-visible="1"');
    const first = popup.show('First');
    const second = popup.show({ message: 'Second', duration: BRIEF });
    await outlast(BRIEF * 2);
    first.close();
    await eventually(() => expect(shownTexts()).to.eql(['Second']));
    expect(await second.closed).to.equal('timeout');
  });

  it('runs only with neither hover nor focus', async () => {
    const ui = await mountHeld();
    await hover(ui.card);
    await ui.expectHeld();
    ui.before.focus();
    await press('F8');
    await hover([10, 10]);
    await ui.expectHeld();
    await press('F8');
    expect(await ui.closed).to.equal('timeout');
  });

  it('resumes after a hovered neighbour closes', async () => {
    const ui = await mountPopup();
    ui.popup.show('Neighbour');
    const handle = ui.popup.show('Held');
    const [neighbour] = await showing('Neighbour', 'Held');
    await hover(neighbour);
    handle.update({ duration: BRIEF });
    await click(byRole(neighbour, 'button', 'Close'));
    expect(await handle.closed).to.equal('timeout');
  });

  itIf(can.touch)('resumes after a tap', async () => {
    const ui = await mountHeld();
    await tap(ui.card);
    ui.start();
    expect(await ui.closed).to.equal('timeout');
  });

  it('waits while the page is hidden', async () => {
    const ui = await mountHeld();
    setPageHidden(true);
    await ui.expectHeld();
    setPageHidden(false);
    expect(await ui.closed).to.equal('timeout');
  });

  it('waits while progress is short of 1', async () => {
    const ui = await mountHeld();
    ui.update({ progress: 0.5 });
    await ui.expectHeld();
    // A full countdown bar would look like finished progress.
    expect(cards()[0].querySelector('[part=countdown]').hidden).to.equal(true);
    ui.update({ progress: 1 });
    expect(await ui.closed).to.equal('timeout');
  });

  it('does not run again once its closing was cancelled', async () => {
    const ui = await mountHeld();
    ui.popup.addEventListener('x-before-close', (event) => event.preventDefault());
    await ui.expectHeld();
    await outlast(BRIEF * 2);
    expect(ui.events.map(({ type }) => type)).to.eql(['x-show', 'x-before-close']);
  });
});
