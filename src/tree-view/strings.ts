import type { treeViewStrings } from '../element/strings/english/tree-view.js';

/** The words of the core and of every feature. */
export type TreeViewWord = keyof typeof treeViewStrings;
