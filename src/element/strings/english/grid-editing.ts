export const gridEditingStrings = {};
