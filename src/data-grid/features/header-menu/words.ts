export const headerMenuWords = {
  gridColumnMenu: 'Menu of {column}',
  gridSortAscending: 'Sort ascending',
  gridSortDescending: 'Sort descending',
  gridThenSort: 'Add to the sort',
  gridClearSort: 'Clear sort',
  gridPinLeft: 'Pin left',
  gridPinRight: 'Pin right',
  gridMoveLeft: 'Move left',
  gridMoveRight: 'Move right',
  gridHide: 'Hide column',
  gridColumns: 'Columns…',
  gridResetColumns: 'Reset columns',
};
