// A Storybook can build cleanly and still throw in every story, so each one is loaded.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { root } from '../../scripts/project.js';
import { run, scratchFolder, serve, settle, withPage } from './support.js';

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
        await page.waitForSelector('#storybook-root > div > *');
        await settle(page);
        const source = await page.evaluate(() => {
          const { story } = window.__STORYBOOK_PREVIEW__.currentRender;
          return story.parameters.docs.source.transform('', { ...story, args: story.initialArgs });
        });
        writeFileSync(join(folder, `${id}.html`), `<!doctype html>${source}`);
        await page.goto(`${address}${id}.html`);
        await settle(page);
      }
    }));

  it('shows every docs page', () =>
    withPage(async (page) => {
      for (const { id } of entries.filter(({ type }) => type === 'docs')) {
        await page.goto(`${address}iframe.html?id=${id}&viewMode=docs`);
        await page.waitForSelector('.docs-story .sb-story div > div > *');
        await settle(page);
      }
    }));
});
