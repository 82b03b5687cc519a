// A Storybook can build cleanly and still throw in every story, so each one is loaded.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { root } from '../../scripts/project.js';
import { click, eventually, find, run, scratchFolder, serve, settle, withPage } from './support.js';

describe('Storybook', () => {
  const folder = scratchFolder();
  let address, entries;

  before(async () => {
    await run(`npx storybook build --quiet --output-dir "${folder}"`, root);
    cpSync(`${root}dist/x-controls.min.js`, join(folder, 'x-controls.min.js'));
    entries = Object.values(JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).entries);
    address = await serve(folder);
  });

  it('has stories for every control', () => {
    const titles = new Set(entries.map(({ title }) => title.split('/')[0]));
    const controls = [
      'Combo box',
      'Tree view',
      'Data grid',
      'File selector',
      'Notify popup',
      'Toggle 3D',
    ];
    assert.deepEqual(
      controls.filter((title) => !titles.has(title)),
      [],
    );
  });

  it('runs every story, and its shown source pasted into an empty page', () =>
    withPage(async (page) => {
      for (const { id } of entries.filter(({ type }) => type === 'story')) {
        await page.goto(`${address}iframe.html?id=${id}&globals=a11y.manual:!true`);
        await page.waitForSelector('#storybook-root .story > *');
        await settle(page);
        const source = await page.evaluate(() => {
          const { story } = window.__STORYBOOK_PREVIEW__.currentRender;
          return story.parameters.docs.source.transform('', { ...story, args: story.initialArgs });
        });
        writeFileSync(join(folder, `${id}.html`), source);
        await page.goto(`${address}${id}.html`);
        await settle(page);
      }
    }));

  it('has a showcase that narrows, finds, removes, undoes, saves and opens', () =>
    withPage(async (page) => {
      // A driver cannot answer these dialogs. Without them it can fill the file input, and the
      // saved file is a download, whose text is caught on the way.
      await page.evaluateOnNewDocument(() => {
        delete window.showSaveFilePicker;
        delete window.showOpenFilePicker;
        HTMLAnchorElement.prototype.click = async function () {
          window.saved = await (await fetch(this.href)).text();
        };
      });
      await page.goto(`${address}iframe.html?id=showcase--atlas&globals=a11y.manual:!true`);
      const counts = (text) =>
        eventually(async () =>
          assert.equal(await page.$eval('h1 small', (e) => e.textContent), text),
        );
      await counts('135,233 places');
      await click(page, 'treeitem', 'Andorra');
      await counts('10 places');
      await click(page, 'button', 'Remove');
      await counts('9 places');
      await click(page, 'button', 'Undo');
      await counts('10 places');

      await (await find(page, 'combobox', 'Find a place')).type('ordino\n');
      await eventually(async () =>
        assert.equal(await page.$eval('x-data-grid', (grid) => grid.selectedItem?.name), 'Ordino'),
      );
      await click(page, 'button', 'Save CSV');
      const saved = await page.waitForFunction(() => window.saved);
      writeFileSync(join(folder, 'saved.csv'), await saved.jsonValue());
      await click(page, 'treeitem', 'World');
      await counts('135,233 places');
      const [chooser] = await Promise.all([
        page.waitForFileChooser(),
        click(page, 'button', 'Open CSV Browse…'),
      ]);
      await chooser.accept([join(folder, 'saved.csv')]);
      await counts('10 places');
      await click(page, 'button', 'Capitals');
      await counts('1 place');
    }));

  it('shows every docs page', () =>
    withPage(async (page) => {
      for (const { id } of entries.filter(({ type }) => type === 'docs')) {
        await page.goto(`${address}iframe.html?id=${id}&viewMode=docs`);
        await page.waitForSelector('.docs-story .story > *');
        await settle(page);
      }
    }));
});
