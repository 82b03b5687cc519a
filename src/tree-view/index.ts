import { define } from '../element/define.js';
import { allFeatures } from './features/all.js';
import { XTreeView } from './tree-view.js';

XTreeView.catalog.include(allFeatures);
define('x-tree-view', XTreeView);

export * from './public.js';
