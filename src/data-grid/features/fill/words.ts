export const fillWords = {
  gridFilled: { one: 'Filled {count} cell.', other: 'Filled {count} cells.' },
};
