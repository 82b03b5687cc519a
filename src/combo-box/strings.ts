import type { comboBoxStrings } from '../element/strings/english/combo-box.js';

/** The words of the core and of every feature. */
export type ComboBoxWord = keyof typeof comboBoxStrings;
