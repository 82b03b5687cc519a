export const cellWords = {
  gridTooManyCells: 'That is more than {limit} cells. Choose fewer.',
  gridCopyNotLoaded: 'Some of these rows are not loaded yet. Choose fewer.',
};
