import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { shortenPrivateNames } from '../../scripts/build/private-names.js';

/** The `result` of a module that was compiled as the build does, and its code. */
async function run(source) {
  const compilerOptions = { target: 'es2022', useDefineForClassFields: false };
  const code = shortenPrivateNames(source, ts.transpile(source, compilerOptions));
  const { result } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  return { result, code };
}

describe('shortening private names', () => {
  it('renames fields, parameters and methods, and keeps a base and its subclass apart', async () => {
    const { result, code } = await run(`
      class Base {
        constructor(private readonly start: number) {}
        private twice() { const { start } = this; return 2 * start; }
        get total() { return [0].map(() => this.twice())[0]; }
      }
      class Middle extends Base { private extra = 10; get more() { return this.total + this.extra; } }
      class Last extends Middle { private rest = 100; get all() { return this.more + this.rest; } }
      export const result = new Last(1).all;`);
    assert.equal(result, 112);
    assert.doesNotMatch(code, /\.start|twice|extra|rest/);
  });

  it('keeps a name that is read from another object, from another this, or as data', async () => {
    const { result } = await run(`
      class Pair {
        private left = 1;
        private right = 2;
        add(other: Pair) { return this.left + other.left; }
        inner() { return { right: 5, read() { return this.right; } }.read() + this.right; }
      }
      class Table { private cell = 3; read(name: 'cell') { return this[name]; } }
      export const result = [new Pair().add(new Pair()), new Pair().inner(), new Table().read('cell')];`);
    assert.deepEqual(result, [2, 7, 3]);
  });
});
