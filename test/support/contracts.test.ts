// The contract suites rest on these two checks, so each is shown to find a fault.
import { expect, fixture } from '@open-wc/testing';
import { bindShortcuts } from '../../src/command/index.js';
import { LiveRegion } from '../../src/element/live-region.js';
import { showPopup } from '../../src/element/popup.js';
import '../../src/notify-popup/index.js';
import { violationsIn } from './axe.js';
import { eventually } from './dom.js';
import { watchLeftovers } from './leftovers.js';

describe('the checks of the contract suites', () => {
  it('find listeners, a timer and a frame request that were left running', async () => {
    const popup = await fixture('<div popover="manual"></div>');
    const notifier = await fixture('<x-notify-popup></x-notify-popup>');
    await watchLeftovers(async (leftovers) => {
      const stops = [bindShortcuts(document, []), showPopup(popup, document.body)];
      new LiveRegion().announceAfterPaint(() => '');
      const found = leftovers();
      for (const stop of stops) stop();
      expect([...new Set(found)]).to.eql([
        'keydown listener',
        'scroll listener',
        'resize listener',
        'requestAnimationFrame',
      ]);
      notifier.show('Saved');
      await eventually(() => expect(leftovers()).to.eql(['setInterval']));
      notifier.remove();
      await eventually(() => expect(leftovers()).to.eql([]));
    });
  });

  it('find faint text and small targets', async () => {
    const tiny =
      '<button aria-label="Tiny" style="width: 12px; height: 12px; padding: 0"></button>';
    const box = await fixture(`<div><p style="color: #ccc">Faint</p>${tiny}${tiny}</div>`);
    const rules = (await violationsIn(box)).map((line) => line.split(':')[0]);
    expect(rules).to.include.members(['color-contrast', 'target-size']);
  });
});
