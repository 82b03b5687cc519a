import { Command } from '../../src/command/index.js';
import { allByPart, byRole, eventually } from '../support/dom.js';
import { elementContract } from '../support/element-contract.js';
import { click } from '../support/input.js';
import '../support/notify-popup.js';

const undo = new Command({ label: 'Undo', shortcut: 'Mod+Z', execute() {} });
const trayOf = (popup) => allByPart(popup, 'tray')[0];

function showEveryKind(popup) {
  popup.maxVisible = 4;
  for (const kind of ['info', 'info', 'success', 'warning', 'error']) {
    popup.show({ kind, heading: 'Upload', message: 'Three files', actions: [undo] });
  }
  popup.show('Waiting');
}

elementContract('x-notify-popup', {
  properties: () => ({ tray: true, tooltip: 'Sync', menu: [undo] }),
  isShown: (popup) => byRole(popup, 'button', /^Sync/),
  async use(popup) {
    popup.show('Saved');
    const close = await eventually(() => byRole(popup, 'button', 'Close'));
    await Promise.all(
      allByPart(popup, 'notification')[0]
        .getAnimations()
        .map(({ finished }) => finished),
    );
    await click(close);
  },
  events: ['x-show', 'x-before-close', 'x-close'],
  states: {
    'with every kind in a corner': (popup) => showEveryKind(Object.assign(popup, { tray: false })),
    'with progress at the tray': (popup) => popup.show({ message: 'Upload', progress: 0.5 }),
    'with the history open': async (popup) => {
      showEveryKind(popup);
      await click(trayOf(popup));
      byRole(popup, 'dialog');
    },
    'with the menu open': async (popup) => {
      await click(trayOf(popup), { button: 'right' });
      byRole(popup, 'menu');
    },
  },
});
