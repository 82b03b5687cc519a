import type { ReactiveElement } from 'lit';
import type { LiveRegion } from '../element/live-region.js';
import type { commonStrings } from '../element/strings/english/common.js';
import type { fileSelectorStrings } from '../element/strings/english/file-selector.js';
import type { Words } from '../element/strings/words.js';
import type { FilePicker, FileSelectorMode } from './picker.js';

/** The element as the rules, the dialogs and the selection see it. */
export interface SelectorHost extends ReactiveElement {
  readonly words: Words<keyof typeof commonStrings | keyof typeof fileSelectorStrings>;
  readonly live: LiveRegion;
  readonly mode: FileSelectorMode;
  readonly accept: string;
  readonly multiple: boolean;
  readonly maxSize?: number;
  readonly maxFiles?: number;
  readonly suggestedName: string;
  readonly picker?: FilePicker;
  readonly isDisabled: boolean;
  fileName: string;
}
