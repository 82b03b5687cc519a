/**
 * For hot loops: `codeUnit.call(text, index)`. Strings have many inner forms, and text that has
 * been shown takes yet another. Looking a method up on each then doubles the time of a loop.
 */
export const codeUnit = String.prototype.charCodeAt;
