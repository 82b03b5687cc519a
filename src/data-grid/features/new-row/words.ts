export const newRowWords = {
  gridAddRow: 'Add row',
};
