import { define } from '../element/define.js';
import { XComboBox } from './combo-box.js';
import { all } from './features/all.js';

XComboBox.catalog.include(all);
define('x-combo-box', XComboBox);

export * from './public.js';
