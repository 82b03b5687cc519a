import { define } from '../element/define.js';
import { XDataGrid } from './data-grid.js';
import { offers } from './features/on-demand.js';

XDataGrid.catalog.offer(offers);
define('x-data-grid', XDataGrid);

export * from './public.js';
