import { define } from '../element/define.js';
import { XFileSelector } from './file-selector.js';

define('x-file-selector', XFileSelector);

declare global {
  interface HTMLElementTagNameMap {
    'x-file-selector': XFileSelector;
  }
}

export { XFileSelector };
export type { FilePicker, FileSelectorMode, PickerRequest, PickerResult } from './picker.js';
export type { RejectReason, XFileSelectorEventMap, XRejectEvent } from './events.js';
