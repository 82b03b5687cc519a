export const toggleStrings = {
  toggleRequired: 'Switch this on to continue.',
  toggleGroupRequired: 'Choose one of these options.',
};
