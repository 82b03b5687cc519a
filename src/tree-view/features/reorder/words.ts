export const reorderWords = {
  treeItemCount: { one: '{count} item', other: '{count} items' },
  treeTopLevel: 'the top level',
  treeMoved: 'Moved {name} to position {position} in {parent}',
  treeNotMoved: 'Cannot move there',
  treeCut: 'Cut {name}. Go to the new place and paste.',
};
