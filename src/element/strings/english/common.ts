/** Words that several controls show. */
export const commonStrings = {
  loading: 'Loading…',
  retry: 'Retry',
  close: 'Close',
  clear: 'Clear',
  selectAll: 'Select all',
  noItems: 'No items',
  noMatches: 'No matches',
  blank: '(Blank)',
  loadFailed: 'Could not load: {reason}',
  matchCount: { one: '{count} match', other: '{count} matches' },
};
