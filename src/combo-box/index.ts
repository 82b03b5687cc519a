import { define } from '../element/define.js';
import { XComboBox } from './combo-box.js';

define('x-combo-box', XComboBox);

declare global {
  interface HTMLElementTagNameMap {
    'x-combo-box': XComboBox;
  }
}

export { XComboBox };
export type { XComboBoxEventMap } from './events.js';
export type { ComboBoxOption } from './markup.js';
export type { ComboBoxColumn } from './table.js';
