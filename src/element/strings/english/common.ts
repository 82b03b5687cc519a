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
  selectionTooLarge: 'That is more than {count} rows. Choose fewer.',
  notEntered: 'Not entered: {text}',
  recordInDoubt:
    'The data has changed, and this may be another record. Control+Enter saves your edit here, Escape drops it.',
  matchCount: { one: '{count} match', other: '{count} matches' },
};
