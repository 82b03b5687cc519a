export const fileSelectorStrings = {};
