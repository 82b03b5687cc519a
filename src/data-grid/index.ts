import { define } from '../element/define.js';
import { XDataGrid } from './data-grid.js';
import { allFeatures } from './features/all.js';

XDataGrid.catalog.include(allFeatures);
define('x-data-grid', XDataGrid);

export * from './public.js';
