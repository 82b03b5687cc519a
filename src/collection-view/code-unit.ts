/** Loops over many strings use `codeUnit.call(text, index)`, which skips a method lookup on each. */
export const codeUnit = String.prototype.charCodeAt;
