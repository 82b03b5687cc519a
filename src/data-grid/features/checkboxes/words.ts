export const checkboxWords = {
  gridSelectRow: 'Select row',
  gridSelectGroup: 'Select group',
};
