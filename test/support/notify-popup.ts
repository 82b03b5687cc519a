import { fixture } from '@open-wc/testing';
import '../../src/notify-popup/index.js';
import { allByPart, byRole, eventually, record, textOf } from './dom.js';
import { hover } from './input.js';

/** The notifications on screen, wherever they are drawn. */
export const cards = () =>
  allByPart(document.body, 'notification').filter((card) => card.checkVisibility());

export const shownTexts = () => cards().map(textOf);

/** The share of a notification's time that its countdown bar shows as left. */
export function timeLeft(card) {
  const [bar] = allByPart(card, 'countdown');
  return bar.getBoundingClientRect().width / bar.offsetWidth;
}

/** Waits until these notifications are shown and have stopped moving. */
export const showing = (...texts) =>
  eventually(() => {
    const shown = JSON.stringify(shownTexts());
    if (shown !== JSON.stringify(texts)) throw new Error(`Shown: ${shown}`);
    if (cards().some((card) => card.getAnimations().length)) throw new Error('Still moving');
    return cards();
  });

/** Resolves once a timer of that length, started now, would have run out. */
export const outlast = (duration) => document.body.animate(null, duration).finished;

export function setPageHidden(hidden) {
  Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
  document.dispatchEvent(new Event('visibilitychange'));
}

afterEach(() => delete document.hidden);

export async function mountPopup(attributes = 'duration="0"', children = '') {
  await hover([400, 300]);
  const box = await fixture(
    `<div><button>Before</button><x-notify-popup ${attributes}>${children}</x-notify-popup></div>`,
  );
  const popup = box.lastElementChild;
  await popup.updateComplete;
  return {
    box,
    popup,
    before: box.firstElementChild,
    events: record(popup, 'x-show', 'x-before-close', 'x-close', 'x-error'),
    part: (name) => allByPart(popup, name)[0],
    spoken: (role = 'status') => textOf(byRole(popup, role)),
  };
}
