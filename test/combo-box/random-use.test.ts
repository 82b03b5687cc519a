// Seeded random keys, clicks and changes of data, across the combinations of features. The events
// are scripted, since thousands of real ones would take minutes.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CITIES, comboBox } from '../support/combo-box.js';
import { allByPart, deepFreeze, focused, record } from '../support/dom.js';

const TREE = deepFreeze([
  { id: 9, name: 'Europe', children: CITIES },
  { id: 8, name: 'Berg' },
]);
const server = ({ start, filter }) => ({
  items: CITIES.filter(({ name }) => name.includes(filter)).slice(start, start + 2),
});

const CHOICES = {
  multiple: [true, false],
  selectAll: [true, false],
  allowAdd: [true, false],
  allowCustomValue: [true, false],
  leavesOnly: [true, false],
  open: [true, false],
  emptyItem: ['(none)', undefined],
  groupBy: [['country', 'canton'], undefined],
  columns: [['name', 'canton'], ['name'], undefined],
  itemChildren: ['children', undefined],
  dataSource: [server, undefined, undefined],
  itemDisabled: [(city) => city?.id === 3, undefined],
  renderItem: [(city) => new Text(city?.name), undefined],
  filterMode: ['contains', 'starts-with', 'none'],
  searchPosition: ['field', 'dropdown'],
  items: [CITIES, CITIES.slice(2), TREE, []],
  value: [null, 2, 'gone', [1, 5]],
};
const KEYS = `ArrowDown ArrowDown ArrowUp ArrowLeft ArrowRight Enter Enter Escape Home End PageDown
  PageUp Backspace Delete b`.split(/\s+/);
/** The one error that is due, for a tree with groups or a `dataSource`. */
const CLASH = /groupBy: a tree has no groups|dataSource: its pages cannot be a tree/;
const BUBBLING = { bubbles: true, composed: true, cancelable: true };

const setting = fc
  .constantFrom(...Object.keys(CHOICES))
  .chain((name) => fc.constantFrom(...CHOICES[name]).map((value) => ({ set: { [name]: value } })));
const key = fc.record({ key: fc.constantFrom(...KEYS) });
const text = fc.record({ text: fc.constantFrom('', 'b', 'Ber', 'Bern', 'zzz') });
const step = fc.oneof(setting, key, key, text, fc.record({ click: fc.nat(9) }));

function act(element, { set, key, text, click }) {
  const target = focused();
  if (set) Object.assign(element, set);
  else if (key) target.dispatchEvent(new KeyboardEvent('keydown', { ...BUBBLING, key }));
  else if (click !== undefined) allByPart(element, 'option')[click]?.click();
  else if (target.localName === 'input') {
    target.value = text;
    target.dispatchEvent(new InputEvent('input', BUBBLING));
  }
}

describe('combo box under random use', () => {
  it('throws nothing, keeps focus and valid references, and fires change for each change', async () => {
    const errors = [];
    const listening = new AbortController();
    addEventListener('error', ({ error }) => errors.push(error), { signal: listening.signal });
    const run = async (settings, steps) => {
      const { element } = await comboBox('', Object.assign({}, ...settings.map(({ set }) => set)));
      const failures = record(element, 'x-error');
      const changes = record(element, 'change');
      element.focus();
      for (const each of steps) {
        const before = [element.value].flat();
        changes.length = 0;
        act(element, each);
        const isSame = String(before) === String([element.value].flat());
        if (!each.set) expect(changes.length, 'changes').to.equal(isSame ? 0 : 1);
        while (!(await element.updateComplete));
        expect(document.activeElement.localName, 'focus').to.equal('x-combo-box');
        for (const name of ['aria-activedescendant', 'aria-controls']) {
          const id = focused().getAttribute(name);
          if (id) expect(!!element.shadowRoot.getElementById(id), `${name} ${id}`).to.equal(true);
        }
        const told = failures.splice(0).map(({ detail }) => String(detail.error));
        const clashes = element.itemChildren && (element.groupBy || element.dataSource);
        expect(told.filter((message) => !(clashes && CLASH.test(message)))).to.eql([]);
        expect(errors.map(String)).to.eql([]);
      }
      element.remove();
    };
    const settings = fc.array(setting, { minLength: 8, maxLength: 12 });
    const steps = fc.array(step, { minLength: 25, maxLength: 25 });
    await fc
      .assert(fc.asyncProperty(settings, steps, run), {
        seed: 1,
        numRuns: 30,
        endOnFailure: true,
        includeErrorInReport: true,
      })
      .finally(() => listening.abort());
  });
});
