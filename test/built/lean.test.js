// The lean entries as they ship: what a bundler puts first, and what a page fetches when.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { build as buildWithVite } from 'vite';
import { ADAPTERS, CONTROLS, LIST_CONTROLS, root } from '../../scripts/project.js';
import { click, eventually, find, scratchFolder, serve, settle, withPage } from './support.js';

/** The features that an entry imports, statically and on demand, as `<control>/<folder>`. */
async function featuresOf(specifier) {
  const { metafile } = await build({
    stdin: { contents: `export * from '${specifier}';`, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    external: ['react', 'react-dom', 'vue', '@angular/*', 'rxjs'],
    write: false,
    metafile: true,
  });
  const [first, later] = [new Set(['<stdin>']), new Set()];
  for (const file of first) {
    for (const { path, kind } of metafile.inputs[file]?.imports ?? []) {
      (kind === 'dynamic-import' ? later : first).add(path);
    }
  }
  const features = (files) => {
    const found = [...files].map((file) => /^dist\/([\w-]+)\/features(\/[\w-]+)\//.exec(file));
    return [...new Set(found.filter(Boolean).map(([, control, name]) => control + name))].sort();
  };
  // A feature may fetch a part of itself, as CSV does its reader.
  return {
    first: features(first),
    later: features([...later].filter((file) => file.endsWith('/index.js'))),
  };
}

describe('features', () => {
  for (const path of ['', ...[...CONTROLS, ...ADAPTERS].map((name) => `/${name}`)]) {
    it(`come with x-controls${path}, and on demand with x-controls/lean${path}`, async () => {
      const released = await featuresOf(`x-controls${path}`);
      const lean = await featuresOf(`x-controls/lean${path}`);
      const name = path.slice(1);
      const hasFeatures = LIST_CONTROLS.includes(name) || !CONTROLS.includes(name);
      assert.equal(released.first.length > 0, hasFeatures);
      assert.deepEqual(released.later, []);
      assert.deepEqual(lean.first, []);
      assert.equal(lean.later.length > 0, hasFeatures);
    });
  }
});

const pageWith = (entry) => `<!doctype html>
  <html lang="en">
  <x-data-grid label="Cities"></x-data-grid>
  <script type="module">
    import '${entry}';
    document.querySelector('x-data-grid').items = [{ id: 1, name: 'Bern' }, { id: 2, name: 'Lyon' }];
  </script>`;

const PAGES = {
  async 'built with Vite'() {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(root, join(folder, 'node_modules/x-controls'), 'junction');
    writeFileSync(join(folder, 'index.html'), pageWith('x-controls/lean/data-grid'));
    await buildWithVite({ root: folder, configFile: false, logLevel: 'error' });
    return join(folder, 'dist');
  },
  'without a bundler'() {
    const folder = scratchFolder();
    cpSync(`${root}dist/lean`, join(folder, 'lean'), { recursive: true });
    writeFileSync(join(folder, 'index.html'), pageWith('./lean/x-controls.js'));
    return folder;
  },
};

/** English words that only one feature has. */
const [EDITING, CSV] = ['Enter a value.', 'The file has no rows.'];

for (const [kind, makePage] of Object.entries(PAGES)) {
  describe(`a lean page ${kind}`, () => {
    it('fetches each feature when it is used, and not before', async () => {
      const address = await serve(await makePage());
      await withPage(async (page) => {
        const bodies = [];
        page.on('response', (response) => bodies.push(response.text().catch(() => '')));
        const fetched = async () => {
          const code = (await Promise.all(bodies)).join();
          return [EDITING, CSV].filter((words) => code.includes(words));
        };
        await page.goto(address);
        await settle(page);
        await find(page, 'gridcell', 'Bern');
        assert.deepEqual(await fetched(), []);

        const grid = await page.$('x-data-grid');
        await grid.evaluate((element) => (element.editable = true));
        await click(page, 'gridcell', 'Bern');
        await page.keyboard.type('Basel\n');
        await eventually(async () =>
          assert.equal(await grid.evaluate(({ items }) => items[0].name), 'Basel'),
        );
        assert.deepEqual(await fetched(), [EDITING]);

        await grid.evaluate((element) => element.loadCsv('name\nRome'));
        await eventually(async () => assert.ok(await page.$('::-p-aria(Rome)')));
        assert.deepEqual(await fetched(), [EDITING, CSV]);
      });
    });
  });
}
