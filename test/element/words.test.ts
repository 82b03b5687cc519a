import { expect, fixture } from '@open-wc/testing';
import { LitElement } from 'lit';
import { commonStrings } from '../../src/element/strings/english/common.js';
import { registerStrings } from '../../src/strings.js';
import { Words } from '../../src/element/strings/words.js';
import { eventually, textOf } from '../support/dom.js';

customElements.define(
  'match-count',
  class extends LitElement {
    words = new Words(this, commonStrings);
    render() {
      return this.words.say('matchCount', { count: Number(this.getAttribute('count')) });
    }
  },
);

async function shown(lang, count) {
  const box = await fixture(
    `<div lang="${lang}"><match-count count="${count}"></match-count></div>`,
  );
  await box.firstElementChild.updateComplete;
  return box;
}

describe('words', () => {
  it('picks the plural form and formats the number', async () => {
    expect(textOf(await shown('en', 1))).to.equal('1 match');
    expect(textOf(await shown('en', 1200))).to.equal('1,200 matches');
  });

  it('falls back from a region to its language, then to English', async () => {
    registerStrings('nl', { matchCount: { one: '{count} treffer', other: '{count} treffers' } });
    expect(textOf(await shown('nl-BE', 2))).to.equal('2 treffers');
    expect(textOf(await shown('ja', 1))).to.equal('1 match');
    expect(textOf(await shown('not a tag', 1))).to.equal('1 match');
  });

  it('follows a change of lang and words registered later', async () => {
    const box = await shown('en', 1200);
    box.lang = 'da';
    await eventually(() => expect(textOf(box)).to.equal('1.200 matches'));
    registerStrings('da', { matchCount: '{count} fund' });
    await eventually(() => expect(textOf(box)).to.equal('1.200 fund'));
  });
});
