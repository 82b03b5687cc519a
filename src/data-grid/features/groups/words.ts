export const groupWords = {
  gridGroupBy: 'Group by this column',
};
