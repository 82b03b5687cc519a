export const mutationWords = {
  gridRequired: 'Enter a value.',
  gridTooLow: 'Enter {min} or more.',
  gridTooHigh: 'Enter {max} or less.',
  gridRemoved: { one: 'Removed {count} row.', other: 'Removed {count} rows.' },
  gridKeptLocked: { one: '{count} read-only row stays.', other: '{count} read-only rows stay.' },
  gridNotSaved: 'Not saved: {reason}',
  gridUndone: 'Undone.',
  gridRedone: 'Redone.',
  gridUndoReadOnly: 'That would change a read-only row.',
  gridUndoStale: {
    one: '{count} row has changed since, and stays as it is.',
    other: '{count} rows have changed since, and stay as they are.',
  },
};
