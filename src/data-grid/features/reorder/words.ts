export const reorderWords = {
  gridDragHandle: 'Drag to move, or press Alt+Up or Alt+Down',
  gridNoMoveSorted: 'Rows cannot be moved while they are sorted.',
  gridNoMoveGrouped: 'Rows cannot be moved while they are grouped.',
  gridNoMoveRemote: 'Rows from a server cannot be moved.',
  gridNoMoveLocked: 'Read-only rows cannot leave their grid.',
  gridNoMoveDuplicate: 'A row with the same key is there already.',
  gridMoveUp: 'Move up',
  gridMoveDown: 'Move down',
  gridMoveTo: 'Move to {grid}',
  gridRowsMoved: {
    one: 'Row moved to position {place} of {total}',
    other: '{count} rows moved to position {place} of {total}',
  },
};
