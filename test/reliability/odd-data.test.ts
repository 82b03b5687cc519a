import { expect, fixture, nextFrame } from '@open-wc/testing';
import fc from 'fast-check';
import { reader, withValue } from '../../src/collection-view/accessor.js';
import { fillTemplate } from '../../src/element/list/template.js';
import { CollectionView } from '../../src/index.js';
import { allByRole, deepFreeze, eventually, record, textOf } from '../support/dom.js';
import { click, press } from '../support/input.js';

const VALUES = [
  null,
  undefined,
  NaN,
  10n ** 25n,
  new Date(NaN),
  new Date(0),
  7,
  '7',
  true,
  {},
  [1],
  Symbol('s'),
  Object.create(null),
  'x'.repeat(1e6),
];
const ODD = deepFreeze([
  { id: 'first', name: 'Plain', mixed: 1 },
  null,
  { id: 'bare' },
  ...VALUES.map((value, id) => ({ id, name: value, mixed: value })),
]);

const LISTS = {
  'x-combo-box': { role: 'option', open: true },
  'x-tree-view': { role: 'treeitem' },
  'x-data-grid': { role: 'gridcell', columns: ['name', 'mixed'] },
};

async function mount(tag, properties) {
  const { role, ...own } = LISTS[tag];
  const control = await fixture(`<${tag} label="Odd"></${tag}>`);
  const errors = record(control, 'x-error');
  await Object.assign(control, own, properties).updateComplete;
  await nextFrame();
  const plain = () =>
    eventually(() => {
      const found = allByRole(control, role).find((element) => textOf(element) === 'Plain');
      expect(!!found, 'the plain item is shown').to.equal(true);
      return found;
    });
  return { control, errors, plain };
}

for (const tag of Object.keys(LISTS)) {
  describe(`${tag} with odd data`, () => {
    it('shows, sorts, groups and filters it without an error', async () => {
      const { control, errors, plain } = await mount(tag, { items: ODD });
      await plain();
      for (const change of [{ sort: [{ by: 'mixed' }] }, { groupBy: 'mixed' }, { filter: 'pla' }]) {
        await Object.assign(control, change).updateComplete;
        control.scrollToKey('first');
        await plain();
      }
      expect(errors.map(({ detail }) => detail.error.stack)).to.eql([]);
    });

    it('can be walked by keyboard', async () => {
      const { control, errors } = await mount(tag, { items: ODD });
      control.focus();
      await press(...Array(ODD.length).fill('ArrowDown'), 'Enter');
      expect(control.selectedItem === null).to.equal(false);
      expect(errors.map(({ detail }) => detail.error.stack)).to.eql([]);
    });

    for (const property of ['itemKey', 'itemDisabled']) {
      it(`reports an ${property} that throws, and still shows the items`, async () => {
        const fail = () => {
          throw new Error('broken callback');
        };
        const { errors, plain } = await mount(tag, { items: ODD.slice(0, 1), [property]: fail });
        await click(await plain());
        await eventually(() => expect(errors[0].detail.error.message).to.equal('broken callback'));
      });
    }

    it('survives a listener that removes the item it is told about', async () => {
      const view = new CollectionView([ODD[0], { id: 2, name: 'Other' }]);
      const { control, errors, plain } = await mount(tag, { items: view });
      for (const type of ['change', 'x-selection-change']) {
        control.addEventListener(type, () => view.remove('first'));
      }
      await click(await plain());
      await control.updateComplete;
      expect([view.count, errors.length]).to.eql([1, 0]);
    });
  });
}

describe('readers under random text', () => {
  const SETTINGS = { seed: 2026, numRuns: 300 };
  const name = fc.oneof(
    fc.constantFrom('a', '0', '', '__proto__', 'constructor', 'prototype', 'toString'),
    fc.string(),
  );
  const path = fc.array(name, { minLength: 1, maxLength: 4 }).map((names) => names.join('.'));

  it('a path reads back what it wrote, or is refused, and reaches no prototype', () => {
    const item = deepFreeze({ a: { a: [{}] } });
    const inherited = () => [Object.prototype, Array.prototype].flatMap(Object.getOwnPropertyNames);
    const before = inherited();
    const property = fc.property(path, (text) => {
      let copy;
      try {
        copy = withValue(item, text, 'written');
      } catch (error) {
        expect(error.message).to.contain('not a data field');
        return;
      }
      expect(reader(text)(copy)).to.equal('written');
      expect(inherited()).to.eql(before);
    });
    fc.assert(property, SETTINGS);
  });

  it('a template makes no element of a value', () => {
    const piece = fc.oneof(fc.constantFrom('{{', '}}', '{{a}}', '{{.}}', '{'), path);
    const property = fc.property(fc.array(piece), (pieces) => {
      const template = document.createElement('template');
      template.content.append(pieces.join(''));
      expect(fillTemplate(template, { a: '<b>{{a}}</b>' }).childElementCount).to.equal(0);
    });
    fc.assert(property, SETTINGS);
  });

  for (const tag of ['x-tree-view', 'x-data-grid']) {
    it(`${tag} takes any layout or refuses it clearly, and keeps working`, async () => {
      const { control, plain } = await mount(tag, { items: ODD.slice(0, 1) });
      const good = control.getLayout();
      const damage = fc.dictionary(
        fc.constantFrom(...Object.keys(good)),
        fc.jsonValue({ maxDepth: 2 }),
      );
      const property = fc.asyncProperty(damage, async (parts) => {
        try {
          await control.setLayout({ ...good, ...parts });
        } catch (error) {
          expect(error.message).to.match(/layout/i);
        }
        await control.updateComplete;
      });
      await fc.assert(property, { ...SETTINGS, numRuns: 100 });
      await control.setLayout(good);
      await plain();
    });
  }
});
