import fc from 'fast-check';
import { loadPlaces } from '../../support/places.js';
import { expectOrder } from '../../support/sorting.js';

const LOCALES = [
  ...['en', 'sv', 'de', 'cs', 'tr', 'da', 'hu', 'th', 'ja', 'zh', 'ko', 'ru', 'ar', 'vi', 'lt'],
  ...['fr-CA', 'de-u-co-phonebk', 'es-u-co-trad', 'en-u-kn', 'en-u-kf-upper'],
];

/** Contractions, expansions, ignorables, reordered vowels, digits and surrogates. */
const PIECES = [
  ...'aAbcChHdzsSiIıİlnoOvwyåÅäÄöøüéèêčßæœþﬁ½ -_.019٣',
  ...'เแกขาあアかがカー々一丁阿가각яёйЯابأ',
  ...['ch', 'Ch', 'aa', 'dzs', 'ccs', 'll', 'ss', 'ae', 'l·', '10', '007'],
  ...['\u0301', '\u0308', '\u0323', '\u030a', '\u00ad', '\u200d', '\0', '\u1100\u1161'],
  ...['😀', '😁', '𠮷', '\ud83d', '\uffff'],
];

function expectCollatorOrder(texts, locale, direction) {
  const { compare } = new Intl.Collator(locale);
  const sign = direction === 'desc' ? -1 : 1;
  expectOrder(texts, [{ by: (text) => text, direction }], locale, (a, b) => compare(a, b) * sign);
}

const directions = fc.constantFrom('asc', 'desc');

/** Lists over a few pieces, so that texts often tie or share a start, some of them a long one. */
const lists = fc
  .tuple(fc.subarray(PIECES, { minLength: 2, maxLength: 14 }), fc.constantFrom(0, 0, 9, 125))
  .chain(([pieces, shared]) =>
    fc.array(
      fc
        .string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 8 })
        .map((text) => 'x'.repeat(shared) + text),
      { maxLength: 700, size: 'max' },
    ),
  );

describe('sorting text', () => {
  for (const [seed, locale] of LOCALES.entries()) {
    it(`gives the collator's order for awkward text in ${locale}`, () => {
      fc.assert(
        fc.property(lists, directions, (texts, way) => expectCollatorOrder(texts, locale, way)),
        { seed, numRuns: 25, endOnFailure: true },
      );
    });
  }

  // In these, the packed keys alone decide the order of plain Latin text.
  for (const locale of ['de', 'en', 'en-GB', 'es', 'fr-CA', 'it', 'nl', 'pl', 'pt', 'sv', 'tr']) {
    it(`gives the collator's order for every pair of ASCII characters in ${locale}`, () => {
      const range = (from, to) =>
        Array.from({ length: to - from }, (_, at) => String.fromCharCode(from + at));
      const ascii = range(0x20, 0x7f);
      const pairs = ascii.flatMap((first) => ascii.map((second) => first + second));
      const latin = range(0x7f, 0x300).flatMap((letter) => [letter, `${letter}a`, `l${letter}z`]);
      expectCollatorOrder([...pairs, ...latin], locale, 'asc');
    });
  }

  it('sees an accent that makes another letter of the last one in a packed word', () => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    for (const shared of [...Array(12).keys(), 127]) {
      const start = 'x'.repeat(shared);
      const texts = letters.flatMap((letter) => Array(10).fill(start + letter));
      const others = texts.filter((text) => text !== `${start}a`);
      expectCollatorOrder([...others, `${start}a\u030a`], 'sv', 'asc');
    }
  });

  it("gives the collator's order for any code points", () => {
    const text = fc.string({ unit: 'binary', minLength: 1, maxLength: 4 });
    const texts = fc.array(text, { minLength: 200, maxLength: 1000, size: 'max' });
    fc.assert(fc.property(texts, fc.constantFrom(...LOCALES), directions, expectCollatorOrder), {
      seed: 1,
      numRuns: 20,
      endOnFailure: true,
    });
  });

  it('orders very long texts that differ only at their end', () => {
    const start = 'a'.repeat(100_000);
    const texts = Array.from({ length: 250 }, (_, at) => (at % 25 ? 'a' : start) + ((at * 7) % 31));
    expectCollatorOrder(texts, 'en', 'asc');
  });

  describe('of real places', () => {
    let names;
    before(async () => {
      names = (await loadPlaces()).map(({ name }) => name);
    });

    for (const locale of ['en', 'sv', 'de', 'cs', 'tr']) {
      it(`gives the collator's order for all of them in ${locale}`, () => {
        expectCollatorOrder(names, locale, 'asc');
      });
    }

    for (const locale of ['da', 'hu', 'th', 'ja', 'de-u-co-phonebk', 'en-u-kn']) {
      it(`gives the collator's descending order for every fifth in ${locale}`, () => {
        const sample = names.filter((_, index) => index % 5 === 0);
        expectCollatorOrder(sample, locale, 'desc');
      });
    }
  });
});
