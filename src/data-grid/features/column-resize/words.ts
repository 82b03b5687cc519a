export const resizeWords = {
  gridWiden: 'Widen',
  gridNarrow: 'Narrow',
  gridFit: 'Fit to content',
  gridColumnWidth: '{column} is {width} pixels wide',
};
