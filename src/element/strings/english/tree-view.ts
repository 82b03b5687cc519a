export const treeViewStrings = {
  treeNextMatch: 'Next match',
  treePreviousMatch: 'Previous match',
  treeName: 'Name',
  treeNameRequired: 'Enter a name.',
  treeNameTaken: 'Another item has this name.',
  treeRenamed: 'Renamed to {name}',
  treeItemCount: { one: '{count} item', other: '{count} items' },
  treeTopLevel: 'the top level',
  treeMoved: 'Moved {name} to position {position} in {parent}',
  treeNotMoved: 'Cannot move there',
  treeCut: 'Cut {name}. Go to the new place and paste.',
};
