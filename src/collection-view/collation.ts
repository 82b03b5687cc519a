// What a search collator takes for the same letter, beyond case and accents.

let compare: ((a: string, b: string) => number) | undefined;

/** Letters and marks of the alphabets from Greek to kana, and all digits. Voicing marks spell a word. */
const COLLATED = /(?=[\u0370-\u3098])[\p{L}\p{M}]|(?!\d)\p{Nd}/u;

/** Latin, punctuation, and the Greek, Cyrillic and Arabic alphabets. They need no collator, which is slow to make. */
const OWN_FORM = /[\0-\u02ff\u03b1-\u03c9\u0430-\u045f\u0621-\u063a\u0641-\u064a\u2000-\u206f]/;

/** The search collation's rules for Arabic, which Firefox's collator lacks. */
const ARABIC: Record<string, string | undefined> = {
  '\u0629': '\u0647',
  '\u0649': '\u064a',
  '\u06e5': '\u0648',
  '\u06e6': '\u064a',
};

/**
 * The one form of all the characters that the search collator does not tell from this lower-case
 * one: Arabic ة and ه, Hebrew final letters, small kana, the digits of any script. It is empty for
 * a mark that the collator ignores.
 */
export function searchForm(character: string): string {
  character = ARABIC[character] ?? character;
  if (OWN_FORM.test(character) || !COLLATED.test(character)) return character;
  const order = (compare ??= new Intl.Collator('en', { usage: 'search', sensitivity: 'base' })
    .compare);
  const isSame = (other: string): boolean => !order(other, character);
  const plain = ['', ...'0123456789'].find(isSame);
  if (plain !== undefined) return plain;
  // A script's letters lie together, so the first of the block stands for the others.
  const code = character.codePointAt(0)!;
  for (let other = code & ~0xff; other < code; other++) {
    const form = String.fromCodePoint(other);
    if (isSame(form) && form === form.normalize('NFKD').toUpperCase().toLowerCase()) return form;
  }
  return character;
}

const NORWEGIAN = 'äae ęae öoe øoe őoe üy űy åaa';

/** By language: the first character of each entry also reads as the rest. */
const SPELLINGS: Record<string, string> = {
  da: 'äae üy űy åaa',
  de: 'äae öoe üue',
  fi: 'äae üy ŋn',
  fo: NORWEGIAN,
  is: 'äae',
  nb: NORWEGIAN,
  nn: NORWEGIAN,
  no: NORWEGIAN,
  sv: 'äae ęae öoe øoe őoe ôoe üy űy',
};

/** The other spellings that a language has for some letters, as German has "ue" for "ü". */
export interface Respelling {
  readonly spellings: readonly string[];
  /** The text with each such letter spelled the other way. */
  apply(text: string): string;
}

export function respellingOf(lang = ''): Respelling | undefined {
  const language = lang.split('-')[0].toLowerCase();
  if (!Object.hasOwn(SPELLINGS, language)) return undefined;
  const table = new Map(SPELLINGS[language].split(' ').map((entry) => [entry[0], entry.slice(1)]));
  const letters = new RegExp(`[${[...table.keys()].join('')}]`, 'gi');
  return {
    spellings: [...table.values()],
    apply: (text) =>
      /[^\0-\x7f]/.test(text)
        ? text.normalize().replace(letters, (letter) => table.get(letter.toLowerCase())!)
        : text,
  };
}
