export const gridStrings = {};
