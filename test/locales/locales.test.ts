import { expect, fixture } from '@open-wc/testing';
import { ENGLISH } from '/english.js';
import { registry } from '../../src/element/strings/registry.js';
import '../../src/index.js';
import '../../src/locales/ar.js';
import '../../src/locales/de.js';
import '../../src/locales/es.js';
import '../../src/locales/fr.js';
import '../../src/locales/zh.js';
import { eventually, textOf } from '../support/dom.js';

const placeholdersOf = (table) =>
  Object.fromEntries(
    Object.entries(table).map(([key, phrase]) => [
      key,
      (phrase.other ?? phrase).match(/\{\w+\}/g)?.sort(),
    ]),
  );

describe('translations', () => {
  for (const lang of ['de', 'fr', 'es', 'zh', 'ar']) {
    it(`${lang} has every word, with the placeholders of the English`, () => {
      expect(placeholdersOf(registry.tables.get(lang))).to.eql(placeholdersOf(ENGLISH));
    });
  }

  it('reach live elements when lang changes', async () => {
    const page = await fixture(`<div lang="en">
      <x-file-selector></x-file-selector><x-tree-view></x-tree-view><x-data-grid></x-data-grid>
      <x-combo-box required></x-combo-box><x-toggle-3d required>B</x-toggle-3d>
    </div>`);
    const [files, tree, grid, combo, toggle] = page.children;
    await eventually(() => expect(textOf(files)).to.contain('Browse…'));
    page.lang = 'fr-CA';
    await eventually(() => {
      expect(textOf(files)).to.contain('Parcourir…');
      expect(textOf(tree)).to.contain('Aucun élément');
      expect(textOf(grid)).to.contain('Aucun élément');
      expect(combo.validationMessage).to.equal('Choisissez un élément de la liste.');
      expect(toggle.validationMessage).to.equal('Activez cette option pour continuer.');
    });
  });

  it('use the Arabic dual', async () => {
    const tree = await fixture('<x-tree-view lang="ar" dir="rtl" filter="a"></x-tree-view>');
    tree.items = ['a', 'b', 'ab'];
    await eventually(() => expect(textOf(tree)).to.contain('نتيجتان'));
  });
});
