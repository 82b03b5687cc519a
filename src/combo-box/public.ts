// What the full and the lean entry both export.
import { XComboBox } from './combo-box.js';

export { XComboBox };
export type { ComboBoxColumn } from './core/column.js';
export type { ComboBoxOption } from './core/markup.js';
export type { XComboBoxEventMap } from './events.js';
