// Written by `npm run generate`. Do not edit.
import { XToggle3d } from '../../toggle-3d/index.js';

export const toggle3d = {
  element: XToggle3d,
  tag: 'x-toggle-3d',
  properties: [
    'checked',
    'command',
    'commandParameter',
    'disabled',
    'group',
    'indeterminate',
    'label',
    'name',
    'required',
    'value',
  ],
  booleans: ['checked', 'disabled', 'indeterminate', 'required'],
  events: ['input', 'change', 'x-error'],
  models: { checked: ['change'], indeterminate: ['change'] },
  mainModel: 'checked',
} as const;
