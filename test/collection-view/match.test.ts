import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { foldText, textMatcher } from '../../src/collection-view/match.js';
import { MATCH_MODES } from '../support/match-modes.js';

const found = (query, text, mode?) =>
  textMatcher(query, mode)
    .ranges(text)
    .map((range) => text.slice(...range));

const text = (maxLength) =>
  fc.string({ unit: fc.constantFrom(...'aaabbAásSßæe \u0301\0😀한\ud83d'), maxLength });

describe('matching text', () => {
  for (const [query, label, part] of [
    ['zur', 'Zürich', 'Zür'],
    ['ZÜR', 'zurich', 'zur'],
    ['zu', 'Zu\u0308rich', 'Zu\u0308'],
    ['zu\u0308r', 'Zürich', 'Zür'],
    ['lodz', 'Łódź', 'Łódź'],
    ['strasse', 'Straße', 'Straße'],
    ['straß', 'STRASSE', 'STRASS'],
    ['stras', 'STRAẞE', 'STRAẞ'],
    ['aero', 'Ærøskøbing', 'Ærø'],
    ['izmir', 'İzmir', 'İzmir'],
    ['igdir', 'Iğdır', 'Iğdır'],
    ['da nang', 'Đà\u00a0Nẵng', 'Đà\u00a0Nẵng'],
    ["xi'an", 'Xi’an', 'Xi’an'],
    ['ΟΔΟΣ', 'οδός', 'οδός'],
    ['орел', 'Орёл', 'Орёл'],
    ['محمد', 'مُحَمَّد', 'مُحَمَّد'],
    ['שלום', 'שָׁלוֹם', 'שָׁלוֹם'],
    ['とうきょう', 'トウキョウ', 'トウキョウ'],
    ['が', 'ｶﾞｽ', 'ｶﾞ'],
    ['하', '한국', '한'],
    ['abc', 'ＡＢＣ', 'ＡＢＣ'],
    ['👩', 'a👩🏽‍💻b', '👩🏽‍💻'],
    ['.*(', 'a.*(b', '.*('],
  ]) {
    it(`finds "${part}" in "${label}" by "${query}"`, () => {
      expect(textMatcher(query).test(label)).to.equal(true);
      expect(found(query, label)).to.deep.equal([part]);
    });
  }

  it('folds each character as it does alone, whatever stands around it', () => {
    expect(foldText('ΟΔΟΣ Σ İI ẞ')).to.equal('οδοσ σ ii ss');
    const characters = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), text(6));
    fc.assert(
      fc.property(characters, (label) => {
        expect(foldText(label)).to.equal([...label].map(foldText).join(''));
      }),
      { seed: 4, numRuns: 1000 },
    );
  });

  it('keeps apart what differs by more than an accent', () => {
    for (const [query, label] of [
      ['が', 'か'],
      ['कि', 'का'],
      ['a.c', 'abc'],
      ['😀', '😁'],
    ]) {
      expect(textMatcher(query).test(label), query).to.equal(false);
      expect(found(query, label)).to.deep.equal([]);
    }
  });

  it('marks every match, joining those that touch, or the one that the mode allows', () => {
    const ranges = (mode) => textMatcher('an', mode).ranges('Anán – an').join(' ');
    expect(ranges('contains')).to.equal('0,4 7,9');
    expect(ranges('starts-with')).to.equal('0,2');
    expect(ranges('ends-with')).to.equal('7,9');
    expect(ranges('equals')).to.equal('');
  });

  for (const [mode, holds] of MATCH_MODES) {
    it(`in mode ${mode}, agrees with comparing the folded texts`, () => {
      fc.assert(
        fc.property(text(4), text(4), text(4), text(2), (query, before, other, after) => {
          const matcher = textMatcher(query, mode);
          const wanted = foldText(query);
          for (const label of [other, query, before + query, before + query + after]) {
            const matches = holds(foldText(label), wanted);
            expect(matcher.test(label)).to.equal(matches);
            const parts = found(query, label, mode);
            expect(parts.length > 0).to.equal(matches && wanted !== '');
            for (const part of parts) expect(foldText(part)).to.include(wanted);
          }
        }),
        { seed: 1, numRuns: 2000 },
      );
    });
  }

  it('finds every Latin character and sign by its folded form, and by no other letter', () => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz]^-\\'].map((letter) => [
      letter,
      textMatcher(letter),
    ]);
    for (let code = 0; code < 0x250; code++) {
      const label = `0${String.fromCharCode(code)}1`;
      const folded = foldText(label);
      expect(textMatcher(folded).test(label), label).to.equal(true);
      for (const [letter, matcher] of letters) {
        expect(matcher.test(label), `${letter} in ${label}`).to.equal(folded.includes(letter));
      }
    }
  });

  it('finds a match that starts inside a failed one', () => {
    const letters = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b'), maxLength });
    fc.assert(
      fc.property(letters(6), letters(12), (query, label) => {
        const cyrillic = (text) => text.replaceAll('a', 'ж');
        expect(textMatcher(cyrillic(query)).test(cyrillic(label))).to.equal(label.includes(query));
        expect(textMatcher(query, 'ends-with').test(label)).to.equal(label.endsWith(query));
      }),
      { seed: 2, numRuns: 3000 },
    );
  });

  it('compares the whole of a long query, in every mode', () => {
    for (const length of [29, 30, 31, 32, 33, 64]) {
      const query = `${'ab'.repeat(length).slice(0, length - 1)}c`;
      const labels = [query, `x${query}`, `${query}x`, `${query.slice(0, -1)}d`];
      const verdicts = (mode) => labels.map((label) => +textMatcher(query, mode).test(label));
      expect(['contains', 'starts-with', 'ends-with', 'equals'].map(verdicts).join(' ')).to.equal(
        '1,1,1,0 1,0,1,0 1,1,0,0 1,0,0,0',
      );
    }
  });

  it('copes with a huge query and a one-megabyte label', () => {
    const query = `${'a'.repeat(100_000)}b`;
    const label = 'á'.repeat(1_000_000);
    expect(textMatcher(query).test(label)).to.equal(false);
    expect(textMatcher(query).ranges(`${label}b`)).to.deep.equal([[900_000, 1_000_001]]);
    expect(textMatcher('ab').test(`a${'\u0301'.repeat(1_000_000)}b`)).to.equal(true);
  });
});
