export const notifyPopupStrings = {};
