import { checkboxes } from './checkboxes/index.js';
import { layout } from './layout/index.js';
import { lazyChildren } from './lazy-children/index.js';
import { markup } from './markup/index.js';
import { menu } from './menu/index.js';
import { mutations } from './mutations/index.js';
import { rename } from './rename/index.js';
import { reorder } from './reorder/index.js';
import { search } from './search/index.js';

/** The features of the released entry. */
export const allFeatures = [
  checkboxes,
  layout,
  lazyChildren,
  markup,
  menu,
  mutations,
  rename,
  reorder,
  search,
];
