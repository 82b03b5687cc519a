/** The ways in which data spells a check box: unchecked, then checked. */
const SPELLINGS = [
  ['false', 'true'],
  ['no', 'yes'],
  ['n', 'y'],
  ['off', 'on'],
  ['0', '1'],
];

/** A state as the same kind of value as `like`: a boolean, a number, or text in the same case. */
export function checkedLike(checked: boolean, like: unknown): unknown {
  if (typeof like === 'number') return Number(checked);
  if (typeof like !== 'string') return checked;
  const text = SPELLINGS.find((pair) => pair.includes(like.toLowerCase()))?.[Number(checked)];
  if (!text || like === like.toLowerCase()) return text ?? checked;
  return like === like.toUpperCase() ? text.toUpperCase() : text[0].toUpperCase() + text.slice(1);
}
