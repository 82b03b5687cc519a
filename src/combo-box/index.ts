import { define } from '../element/define.js';
import { XComboBox } from './combo-box.js';
import { all } from './features/all.js';

XComboBox.catalog.include(all);
define('x-combo-box', XComboBox);

export { XComboBox };
export type { ComboBoxColumn } from './core/column.js';
export type { ComboBoxOption } from './core/markup.js';
export type { XComboBoxEventMap } from './events.js';
