import { aggregates } from './aggregates/index.js';
import { checkboxes } from './checkboxes/index.js';
import { clipboard } from './clipboard/index.js';
import { columnDrag } from './column-drag/index.js';
import { columnResize } from './column-resize/index.js';
import { contextMenu } from './context-menu/index.js';
import { csv } from './csv/index.js';
import { details } from './details/index.js';
import { editing } from './editing/index.js';
import { fill } from './fill/index.js';
import { filterPanel } from './filter-panel/index.js';
import { filters } from './filters/index.js';
import { groups } from './groups/index.js';
import { headerMenu } from './header-menu/index.js';
import { layout } from './layout/index.js';
import { liveFeed } from './live-feed/index.js';
import { markup } from './markup/index.js';
import { mutations } from './mutations/index.js';
import { newRow } from './new-row/index.js';
import { range } from './range/index.js';
import { reorder } from './reorder/index.js';
import { rowCommands } from './row-commands/index.js';
import { rowLocks } from './row-locks/index.js';
import { rowStatus } from './row-status/index.js';
import { serverRows } from './server-rows/index.js';
import { totals } from './totals/index.js';
import { tree } from './tree/index.js';

/** The features that the full entry includes. */
export const allFeatures = [
  layout,
  markup,
  csv,
  serverRows,
  tree,
  groups,
  filters,
  aggregates,
  totals,
  details,
  checkboxes,
  liveFeed,
  headerMenu,
  contextMenu,
  filterPanel,
  columnResize,
  columnDrag,
  rowLocks,
  mutations,
  rowStatus,
  range,
  clipboard,
  editing,
  newRow,
  fill,
  rowCommands,
  reorder,
];
