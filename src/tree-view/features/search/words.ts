export const searchWords = {
  treeNextMatch: 'Next match',
  treePreviousMatch: 'Previous match',
};
