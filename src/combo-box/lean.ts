import { define } from '../element/define.js';
import { offerFeatures } from '../element/features/feature-loader.js';
import { XComboBox } from './combo-box.js';
import { onDemand } from './features/on-demand.js';

offerFeatures(XComboBox.catalog, onDemand);
define('x-combo-box', XComboBox);

export * from './public.js';
