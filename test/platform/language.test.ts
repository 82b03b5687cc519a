import { expect, fixture } from '@open-wc/testing';
import { languageTag } from '../../src/collection-view/language-tag.js';
import '../../src/locales/de.js';
import { textOf } from '../support/dom.js';
import { file } from '../support/file-selector.js';

afterEach(() => delete navigator.language);

async function shown(attributes = '') {
  const selector = await fixture(`<x-file-selector ${attributes}></x-file-selector>`);
  selector.files = [file('a.txt', 1500)];
  await selector.updateComplete;
  return textOf(selector);
}

describe('language names', () => {
  for (const [name, expected] of [
    ['en-US@posix', /1\.5\skB Browse/],
    ['C', /1\.5\skB Browse/],
    ['C.UTF-8', /1\.5\skB Browse/],
    ['de_DE.UTF-8', /1,5\skB Durchsuchen/],
    ['de_AT@euro', /1,5\skB Durchsuchen/],
  ]) {
    it(`reads ${name} from the browser and from lang`, async () => {
      expect(await shown(`lang="${name}"`)).to.match(expected);
      Object.defineProperty(navigator, 'language', { value: name, configurable: true });
      expect(await shown()).to.match(expected);
    });
  }

  it('is English when nothing names a language', async () => {
    for (const value of ['', undefined, '?']) {
      Object.defineProperty(navigator, 'language', { value, configurable: true });
      expect(await shown('lang="{{lang}}"')).to.match(/Browse/);
    }
  });

  it('keeps scripts and extensions', () => {
    const names = ['sr_RS@latin', 'zh_Hant_TW', 'th-TH-u-ca-gregory', 'fr-', 'de-DE,de;q=0.9'];
    expect(names.map(languageTag)).to.eql([
      'sr-Latn-RS',
      'zh-Hant-TW',
      'th-TH-u-ca-gregory',
      'fr',
      'de-DE',
    ]);
  });
});
