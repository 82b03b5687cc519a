// Written by `npm run generate`. Do not edit.
import { XFileSelector } from '../../file-selector/index.js';

export const fileSelector = {
  element: XFileSelector,
  tag: 'x-file-selector',
  properties: [
    'accept',
    'disabled',
    'fileName',
    'files',
    'label',
    'maxDisplayLength',
    'maxFiles',
    'maxSize',
    'mode',
    'multiple',
    'name',
    'picker',
    'placeholder',
    'required',
    'suggestedName',
  ],
  booleans: ['disabled', 'multiple', 'required'],
  events: ['input', 'change', 'x-reject', 'x-error'],
  models: { files: ['change'], fileName: ['change'] },
  mainModel: 'files',
} as const;
