export const coreWords = {
  gridValue: 'Value',
  gridSortedAscending: 'Sorted by {column}, ascending',
  gridSortedDescending: 'Sorted by {column}, descending',
  gridUnsorted: 'Not sorted by {column}',
  gridColumnMoved: '{column} is column {place} of {count}',
};
