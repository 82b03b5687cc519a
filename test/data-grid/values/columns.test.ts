import { expect } from '@open-wc/testing';
import { withType } from '../../../src/data-grid/values/infer.js';
import { valuesOf } from '../../support/grid-values.js';

describe('column values', () => {
  it('infers a type only when all values agree', () => {
    const typed = (...values) => withType({ field: 'v' }, [null, ...values.map((v) => ({ v }))]);
    expect(typed(1, null, 2n).type).to.equal('number');
    expect(typed(true, '').type).to.equal('boolean');
    expect(typed('2025-03-04', new Date(0))).to.include({ type: 'date', format: undefined });
    expect(typed('2025-03-04T10:00').format).to.have.property('timeStyle');
    expect([typed(1, 'a'), typed('012'), typed()].map(({ type }) => type)).to.eql([
      'text',
      'text',
      'text',
    ]);
  });

  it('shows and reads the options of the row', () => {
    const units = { mass: [{ value: 1, label: 'kg' }], length: [{ value: 1, label: 'm' }, 'ft'] };
    const values = valuesOf({ options: (row) => units[row.kind] });
    expect(values.text({ kind: 'mass', v: 1 })).to.equal('kg');
    expect(values.text({ kind: 'length', v: 1 })).to.equal('m');
    expect(values.parse(' KG ', { kind: 'mass' })).to.eql({ value: 1 });
    expect(values.parse('ft', { kind: 'mass' }).error).to.equal('Choose a value from the list.');
  });

  it('formats and parses by the row, and passes on why parsing failed', () => {
    const values = valuesOf({
      type: 'number',
      format: (value, row) => value.toString(row.base),
      parse(text, row) {
        if (text === '?') throw new Error('No riddles.');
        return parseInt(text, row.base);
      },
    });
    expect(values.editText({ v: 255, base: 16 })).to.equal('ff');
    expect(values.parse('10', { base: 16 })).to.eql({ value: 16 });
    expect(values.parse('z', { base: 16 }).error).to.equal('This value is not valid.');
    expect(values.parse('?', {}).error).to.equal('No riddles.');
    expect(values.format(1255)).to.equal('1,255');
  });

  it('reads the booleans of spreadsheets, and keeps 0 and 1 numbers', () => {
    const values = valuesOf({ type: 'boolean' });
    const read = (text) => values.parse(text, {}).value;
    expect(['TRUE', 'wahr', 'Yes', 'FALSE', '0', ''].map(read)).to.eql([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(values.parse('maybe', {}).error).to.equal('Enter yes or no.');
    expect(values.parse('yes', { v: 0 }).value).to.equal(1);
  });
});
