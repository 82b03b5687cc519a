export const toggleStrings = {};
