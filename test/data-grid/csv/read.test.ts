import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readCsv } from '../../../src/data-grid/features/csv/read.js';
import { SEEDED, wordsIn } from '../../support/grid-values.js';

const CLEAN =
  'name,zip,price,day\nMüller €,00501,1234.5,2025-03-04\n"Two\nlines",10115,-0.75,2025-03-25\n';
const ROWS = [
  { name: 'Müller €', zip: '00501', price: 1234.5, day: '2025-03-04' },
  { name: 'Two\nlines', zip: '10115', price: -0.75, day: '2025-03-25' },
];

const read = async (source, options?) => (await readCsv(source, wordsIn(), options)).items;
const refusal = (source, options?) =>
  read(source, options).then(JSON.stringify, (error) => error.message);
const column = async (cells, options?, delimiter = ',') => {
  const lines = ['v', ...cells].map((cell) => `"${cell}"${delimiter}x`);
  return (await read(lines.join('\n'), options)).map((row) => row.v);
};
const bytes = (...parts) =>
  new Blob(parts.map((part) => (Array.isArray(part) ? new Uint8Array(part) : part)));
const codes = (text) => [...text].map((letter) => letter.charCodeAt(0));
const utf16 = (text, order = (pair) => pair) =>
  codes(text).flatMap((code) => order([code & 255, code >> 8]));
const lineEnds = (end) => CLEAN.replace(/(?<!Two)\n/g, end);

describe('reading CSV', () => {
  for (const [name, source] of Object.entries({
    text: CLEAN,
    'UTF-8': bytes(CLEAN),
    'UTF-8 with a mark': bytes('\ufeff' + CLEAN),
    'UTF-16 LE': bytes(utf16('\ufeff' + CLEAN)),
    'UTF-16 BE': bytes(utf16('\ufeff' + CLEAN, (pair) => pair.reverse())),
    'UTF-16 without a mark': bytes(utf16(CLEAN)),
    'Windows-1252': bytes(codes(CLEAN.replace('€', '\x80'))),
    tabs: CLEAN.replaceAll(',', '\t'),
    semicolons: CLEAN.replaceAll(',', ';'),
    'decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ',').replace('1234', '1.234'),
    'French thousands': CLEAN.replaceAll(',', ';')
      .replaceAll('.', ',')
      .replace('1234', '1\u202f234'),
    'a sep line': 'sep=~\r\n' + CLEAN.replaceAll(',', '~'),
    CRLF: lineEnds('\r\n'),
    CR: lineEnds('\r'),
    'blank rows': '\n' + lineEnds('\n,,,\n\n'),
    'a title': 'Orders\nExported,2025-04-01\n\n' + CLEAN,
    'a padded title': 'Orders,,,\n,,,\n' + CLEAN,
    'headings above the header': 'Who,,What,\n' + CLEAN,
    'a delimiter at each line end': lineEnds(',\n'),
    'spaces after delimiters': CLEAN.replaceAll(',', ', '),
    'a Markdown fence': '```csv\n' + CLEAN + '```\n',
    'an amount in brackets': CLEAN.replace('-0.75', '(0.75)'),
    'full-width digits': CLEAN.replace('1234.5', '１２３４．５'),
    'dates with the day first': CLEAN.replace(/2025-03-(\d\d)/g, '$1/03/2025'),
    'dates with the month first': CLEAN.replace(/2025-03-(\d\d)/g, '3/$1/2025'),
  })) {
    it(`gives the same rows for ${name}`, async () => expect(await read(source)).to.eql(ROWS));
  }

  it('names empty and repeated headers, and takes odd ones as data', async () => {
    const [row] = await read('a,a,,a 2,b.c,__proto__\n1,2,3,4,5,6');
    expect(JSON.stringify(row)).to.equal(
      '{"a":1,"a 3":2,"Column 3":3,"a 2":4,"b.c":5,"__proto__":6}',
    );
    expect(Object.getPrototypeOf(row)).to.equal(Object.prototype);
  });

  it('drops no row that might be the header', async () => {
    expect(await read('name,\nOslo,NO\nBern,CH')).to.have.length(2);
    expect(await read(',name\n0,Oslo\n1,Bern')).to.have.length(2);
    expect(await read('price\n1,5\n2,25')).to.eql([{ price: 1.5 }, { price: 2.25 }]);
    expect(await read('1,2', { header: false })).to.eql([{ 'Column 1': 1, 'Column 2': 2 }]);
    expect(await read('a,b\nc,d\ne,f', { header: 2 })).to.eql([{ c: 'e', d: 'f' }]);
  });

  it('keeps quotes that are part of a value', async () => {
    expect(await read('a,b,c\n5" disk,"Big" Joe, "x,y" ')).to.eql([
      { a: '5" disk', b: '"Big" Joe', c: 'x,y' },
    ]);
  });

  it('leaves a column text when a type would lose something', async () => {
    for (const cells of [
      ['00501', '10115'],
      ['10000000000000000000', '1'],
      ['0.12345678901234567890', '1'],
      ['+41791234567'],
      ['12E3'],
      ['192.168.100.200'],
      ['03/04/2025', '05/06/2025'],
      ['13/04/2025', '04/13/2025'],
      ['2025-02-30'],
      ['1', 'n/a'],
    ]) {
      expect(await column(cells)).to.eql(cells);
    }
    expect(await column(['1.234'], {}, ';')).to.eql(['1.234']);
  });

  it('takes options for what the file leaves open', async () => {
    expect(await column(['03/04/2025'], { dateOrder: 'dmy' })).to.eql(['2025-04-03']);
    expect(await column(['1.234'], { decimal: ',' }, ';')).to.eql([1234]);
    expect(await column(['1', ' true'], { types: false })).to.eql(['1', ' true']);
    expect(await read(bytes('a\n', [0xe4, 0xe0]), { encoding: 'windows-1251' })).to.eql([
      { a: 'да' },
    ]);
  });

  it('lets other columns settle the decimal mark', async () => {
    expect(await read('a;b\n1.234;0,5')).to.eql([{ a: 1234, b: 0.5 }]);
    expect(await read('a;b\n1.234;0.5')).to.eql([{ a: 1.234, b: 0.5 }]);
  });

  it('says what is wrong with a broken file, and where', async () => {
    expect(await refusal(CLEAN + '"Open,1,2,3\n"Next",1,2,3')).to.equal(
      'Line 5: a quote opens and is never closed.',
    );
    expect(await refusal(CLEAN + '\nA, Inc,1,2,3')).to.contain('Line 6: 5 values for 4 columns');
    expect(await refusal(bytes([0x50, 0x4b, 3, 4, 20, 0]))).to.contain('.xlsx');
    expect(await refusal(bytes('\ufeffa\nb\n', [0xff]))).to.contain(
      'Line 3: the text is not valid utf-8',
    );
    expect(await refusal('<!DOCTYPE html><p>Not found')).to.contain('not CSV');
    expect(await refusal(' \n')).to.equal('The file has no rows.');
    expect(await refusal(42)).to.contain('pass a File');
    expect(await refusal(CLEAN, { delimiter: '::' })).to.contain('one character');
    expect(await refusal('a,'.repeat(40_000))).to.contain('too many rows or columns');
  });

  it('refuses a file past the limit without reading it', async () => {
    const file = { size: 100_000_001, arrayBuffer: () => expect.fail('read') };
    expect(await refusal(file)).to.equal('The file is larger than 100 MB.');
  });

  it('gives any input rows or one of its own messages', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab1.,;\t"\r\n -', 'sep='), maxLength: 60 });
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(
          text,
          fc.uint8Array().map((data) => new Blob([data])),
        ),
        async (source) => {
          expect(await refusal(source)).to.match(/^(\[|Line \d+: |The file has no rows)/);
        },
      ),
      { ...SEEDED, numRuns: 1500 },
    );
  });

  it('does not hang on long runs of one character', async () => {
    for (const piece of ['"', ' ', '1', '1.', '(1', '"a"b,', "'", ' "', '\n']) {
      expect(await refusal(`a,b\n1,${piece.repeat(300_000)}x`)).to.match(/^(\[|Line|The table)/);
    }
  });
});
