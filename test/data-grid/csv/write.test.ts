import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  escapeFormula,
  fromClipboardText,
  toClipboardText,
} from '../../../src/data-grid/delimited.js';
import { readCsv } from '../../../src/data-grid/features/csv/read.js';
import { writeCsv } from '../../../src/data-grid/features/csv/write.js';
import { SEEDED, valuesOf, wordsIn } from '../../support/grid-values.js';

const columnsOf = (...fields) =>
  fields.map((field) => ({ header: field, values: valuesOf({ field }) }));
const written = (v, options?, column = {}) =>
  writeCsv([{ v }], [{ header: 'v', values: valuesOf(column) }], {
    header: false,
    ...options,
  }).slice(0, -2);
const cell = fc.string({ unit: fc.constantFrom(...'aé1,;\t"\r\n =-\'|') });

describe('writing CSV', () => {
  it('follows RFC 4180', () => {
    const csv = writeCsv([{ a: 'x,y', b: 'say "hi"\n' }, { a: '1,5' }], columnsOf('a', 'b'), {
      bom: true,
    });
    expect(csv).to.equal('\ufeffa,b\r\n"x,y","say ""hi""\n"\r\n"1,5",\r\n');
  });

  it('keeps text that looks like a formula text, and -5 a number', () => {
    expect(['=1+1', '+1', '-5', '@a', ' =1', -5, -5n].map((v) => written(v))).to.eql([
      "'=1+1",
      "'+1",
      "'-5",
      "'@a",
      "' =1",
      '-5',
      '-5',
    ]);
    expect(writeCsv([], columnsOf('=a'))).to.equal("'=a\r\n");
    expect(written('=1', { escapeFormulas: false })).to.equal('=1');
    expect(written(-5, { formatted: true }, { type: 'number' })).to.equal('-5');
    expect(written(-5, { formatted: true }, { format: () => '-5+A1' })).to.equal("'-5+A1");
  });

  it('writes stored values, or with `formatted` the shown text', () => {
    expect(written(new Date(2025, 2, 4))).to.equal('2025-03-04');
    expect(written(new Date('2025-03-04T10:11:12Z'))).to.equal('2025-03-04T10:11:12.000Z');
    expect(written(1234.5, { delimiter: ';', decimal: ',' })).to.equal('1234,5');
    expect(written(1234.5, { formatted: true }, { type: 'number' })).to.equal('"1,234.5"');
  });

  it('is read back as the same rows', async () => {
    const number = fc.double({ min: -1e14, max: 1e14, noNaN: true }).map((value) => value + 0);
    const row = fc.record(
      { a: cell.map((text) => `${text}x`), b: number, c: fc.boolean() },
      { noNullPrototype: true },
    );
    await fc.assert(
      fc.asyncProperty(fc.array(row), fc.constantFrom(',', ';', '\t'), async (rows, delimiter) => {
        const csv = writeCsv(rows, columnsOf('a', 'b', 'c'), { delimiter });
        expect((await readCsv(csv, wordsIn())).items).to.eql(rows);
      }),
      SEEDED,
    );
  });
});

describe('clipboard text', () => {
  it('has no row after the last line break, and keeps real blanks', () => {
    expect(fromClipboardText('a\r\nb\r\n')).to.eql([['a'], ['b']]);
    expect(fromClipboardText('a\n\n\tb\n\n')).to.eql([['a'], [''], ['', 'b'], ['']]);
  });

  it('takes quotes as spreadsheets write them', () => {
    expect(fromClipboardText('"a\n""b"""\t5" disk\t"open')).to.eql([
      ['a\n"b"', '5" disk', '"open'],
    ]);
  });

  it('round-trips any cells', () => {
    fc.assert(
      fc.property(fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 }), (rows) => {
        const text = toClipboardText(rows.map((row) => row.map(escapeFormula)));
        expect(fromClipboardText(text)).to.eql(rows);
      }),
      { ...SEEDED, numRuns: 1500 },
    );
  });
});
