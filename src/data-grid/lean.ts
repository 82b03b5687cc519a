import { define } from '../element/define.js';
import { offerFeatures } from '../element/features/feature-loader.js';
import { XDataGrid } from './data-grid.js';
import { offers } from './features/on-demand.js';

offerFeatures(XDataGrid.catalog, offers);
define('x-data-grid', XDataGrid);

export * from './public.js';
