import { define } from '../element/define.js';
import { offerFeatures } from '../element/features/feature-loader.js';
import { offers } from './features/on-demand.js';
import { XTreeView } from './tree-view.js';

offerFeatures(XTreeView.catalog, offers);
define('x-tree-view', XTreeView);

export * from './public.js';
