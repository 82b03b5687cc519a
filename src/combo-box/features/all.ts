import { add } from './add/index.js';
import { commands } from './commands/index.js';
import { groups } from './groups/index.js';
import { multiple } from './multiple/index.js';
import { pendingEntries } from './pending-entries/index.js';
import { remote } from './remote/index.js';
import { selectAll } from './select-all/index.js';
import { table } from './table/index.js';
import { template } from './template/index.js';
import { tree } from './tree/index.js';

export const all = [
  add,
  commands,
  groups,
  multiple,
  pendingEntries,
  remote,
  selectAll,
  table,
  template,
  tree,
];
