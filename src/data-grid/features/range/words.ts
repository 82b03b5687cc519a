export const rangeWords = {
  gridCellsSelected: { one: '{count} cell selected.', other: '{count} cells selected.' },
};
