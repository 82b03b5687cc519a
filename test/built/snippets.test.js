// The code in the README and the docs: HTML must run, and scripts must fit the published types.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { ensurePlaces } from '../../scripts/places.js';
import { root } from '../../scripts/project.js';
import { scratchFolder, serve, settle, withPage } from './support.js';

const PAGES = ['README.md', ...readdirSync(`${root}docs`).map((name) => `docs/${name}`)];

/** Each snippet in one of the languages, named by its page and line. */
const snippetsIn = (...languages) =>
  PAGES.filter((page) => page.endsWith('.md')).flatMap((page) => {
    const text = readFileSync(root + page, 'utf8');
    return [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)]
      .filter(([, language]) => languages.includes(language))
      .map(({ 1: language, 2: code, index }) => {
        const line = text.slice(0, index).split('\n').length;
        return { name: `${basename(page, '.md')}-line-${line}`, language, code };
      });
  });

/** What a snippet may take as given. Its items can be of any type. */
const SURROUNDINGS = `
  import type { XComboBox, XDataGrid, XTreeView } from 'x-controls';
  declare global {
    const XControls: typeof import('x-controls');
    const combo: XComboBox<any>, tree: XTreeView<any>, grid: XDataGrid<any>;
    interface ParentNode {
      querySelector(tag: 'x-combo-box'): typeof combo;
      querySelector(tag: 'x-tree-view'): typeof tree;
      querySelector(tag: 'x-data-grid'): typeof grid;
    }
  }`;

const WRONG_NAME =
  /no exported member|Cannot find module|known properties|does not exist on type '(?!void|unknown|Window)/;

/** A snippet may name the reader's own data. JavaScript has no types to check, only names. */
function isFault({ file, code, messageText }) {
  const message = ts.flattenDiagnosticMessageText(messageText, ' ');
  const isSyntax = code < 2000;
  if (file?.fileName.endsWith('.js.ts')) return isSyntax || WRONG_NAME.test(message);
  return !message.startsWith('Cannot find name');
}

describe('snippets', () => {
  it('in HTML run, and use only attributes that exist', async () => {
    const folder = scratchFolder();
    cpSync(await ensurePlaces(), folder, { recursive: true });
    cpSync(`${root}dist/x-controls.min.js`, join(folder, 'x-controls.min.js'));
    cpSync(`${root}dist/locales`, join(folder, 'dist/locales'), { recursive: true });
    const address = await serve(folder);
    const snippets = snippetsIn('html');
    assert.ok(snippets.length > 0);
    await withPage(async (page) => {
      for (const { name, code } of snippets) {
        const script = code.includes('x-controls.min.js')
          ? ''
          : '<script src="x-controls.min.js"></script>';
        for (const [file] of code.matchAll(/[\w-]+\.csv/g))
          writeFileSync(join(folder, file), 'a,b\n1,2');
        writeFileSync(join(folder, `${name}.html`), `<!doctype html>${script}${code}`);
        await page.goto(`${address}${name}.html`);
        await settle(page);
      }
    });
  });

  it('in JavaScript and TypeScript type-check', () => {
    // Inside the checkout, so that `x-controls` resolves through the exports map.
    const folder = `${root}.cache/snippets/`;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const snippets = snippetsIn('js', 'ts', 'tsx');
    assert.ok(snippets.length > 0);
    const files = [{ name: 'surroundings', language: 'ts', code: SURROUNDINGS }, ...snippets].map(
      ({ name, language, code }) => {
        const file = `${folder}${name}.${language === 'js' ? 'js.ts' : language}`;
        writeFileSync(file, `${code}\nexport {};`);
        return file;
      },
    );
    const options = {
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.Preserve,
      jsx: ts.JsxEmit.ReactJSX,
      experimentalDecorators: true,
      skipLibCheck: true,
      types: [],
    };
    const faults = ts.getPreEmitDiagnostics(ts.createProgram(files, options)).filter(isFault);
    assert.equal(ts.formatDiagnostics(faults, ts.createCompilerHost(options)), '');
  });
});
