// Written by `npm run generate`. Do not edit.
import { XNotifyPopup } from '../../notify-popup/index.js';

export const notifyPopup = {
  element: XNotifyPopup,
  tag: 'x-notify-popup',
  properties: [
    'duration',
    'focusKey',
    'heading',
    'kind',
    'maxVisible',
    'menu',
    'open',
    'placement',
    'system',
    'tooltip',
    'tray',
  ],
  booleans: ['open', 'system', 'tray'],
  events: ['x-show', 'x-before-close', 'x-close', 'x-error'],
  models: { open: ['x-show', 'x-close'] },
  mainModel: 'open',
} as const;
