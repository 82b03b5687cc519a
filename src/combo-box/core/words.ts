export const coreWords = {
  comboShowOptions: 'Show options',
  comboSearch: 'Search',
  comboNotInList: 'Not in the list',
  comboRemoved: 'Removed {label}',
  comboRequired: 'Choose an item from the list.',
};

export type CoreWord = keyof typeof coreWords;
