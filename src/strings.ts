import type { ComboBoxWord } from './combo-box/strings.js';
import type { DataGridWord } from './data-grid/strings.js';
import type { displayWords } from './data-grid/values/display-words.js';
import type { parsingWords } from './data-grid/values/parsing-words.js';
import type { commonStrings } from './element/strings/english/common.js';
import type { fileSelectorStrings } from './element/strings/english/file-selector.js';
import type { notifyPopupStrings } from './element/strings/english/notify-popup.js';
import type { toggleStrings } from './element/strings/english/toggle.js';
import { addStrings, type Phrase } from './element/strings/registry.js';
import type { TreeViewWord } from './tree-view/strings.js';

export type { Phrase };

/** The English words are split by control and feature, so that a bundle holds only those it shows. */
type English = Record<ComboBoxWord | DataGridWord | TreeViewWord, Phrase> &
  typeof displayWords &
  typeof parsingWords &
  typeof commonStrings &
  typeof fileSelectorStrings &
  typeof notifyPopupStrings &
  typeof toggleStrings;

/** Every built-in word. */
export type Strings = Record<keyof English, Phrase>;

/** Adds or replaces words for a language tag. Elements on the page update at once. */
export function registerStrings(lang: string, strings: Partial<Strings>): void {
  addStrings(lang, strings);
}
