import { textMatcher } from '../../collection-view/match.js';

/**
 * Tests whether a label is the typed text, or starts with it. Case never counts, and accents count
 * where the language makes letters of them: "Far" is "Får" in English, but not in Swedish.
 */
export function nameMatcher(
  text: string,
  lang: string,
  mode: 'equals' | 'starts-with' = 'equals',
): (label: string) => boolean {
  const loose = textMatcher(text, mode, lang);
  let collator: Intl.Collator | undefined;
  // The collator is slow, so it only judges what the loose match lets through.
  return (label) => {
    if (!loose.test(label)) return false;
    collator ??= new Intl.Collator(lang, { sensitivity: 'base', ignorePunctuation: true });
    const part = mode === 'equals' ? label : label.slice(0, loose.ranges(label).at(0)?.[1]);
    return collator.compare(part, text) === 0;
  };
}
