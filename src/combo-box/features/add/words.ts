export const addWords = {
  comboAdd: 'Add…',
  comboAddText: 'Add “{text}”',
  comboAdding: 'Adding “{text}”…',
  comboAdded: 'Added {label}',
  comboAddFailed: 'Could not add: {reason}',
  comboTypeToAdd: 'Type the name to add',
};
