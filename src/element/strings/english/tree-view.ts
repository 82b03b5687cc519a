export const treeViewStrings = {};
