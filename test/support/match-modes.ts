/** Each mode of matching, with what it means for texts that are already folded. */
export const MATCH_MODES = Object.entries({
  contains: (label, query) => label.includes(query),
  'starts-with': (label, query) => label.startsWith(query),
  'ends-with': (label, query) => label.endsWith(query),
  equals: (label, query) => label === query,
});
