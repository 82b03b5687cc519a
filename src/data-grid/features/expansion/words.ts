export const expansionWords = {
  gridExpandAll: 'Expand all',
  gridCollapseAll: 'Collapse all',
};
