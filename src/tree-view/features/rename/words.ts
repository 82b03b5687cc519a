export const renameWords = {
  treeName: 'Name',
  treeNameRequired: 'Enter a name.',
  treeNameTaken: 'Another item has this name.',
  treeRenamed: 'Renamed to {name}',
  gridSave: 'Save',
};
