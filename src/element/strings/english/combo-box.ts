export const comboBoxStrings = {};
