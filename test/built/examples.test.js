// Each example gets the tarball, is built for production, and is driven through every binding.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import {
  click,
  copyOut,
  eventually,
  find,
  INSTALL,
  pack,
  run,
  scratchFolder,
  serve,
  withPage,
} from './support.js';

const START = '€440.00 for sales; receipts: 0; selected: 0; draft';
const REACT_18 = 'react@18 react-dom@18 @types/react@18 @types/react-dom@18';
const TYPE_CHECKS = {
  react: ['src/App.tsx', 'npx tsc'],
  vue: ['src/App.vue', 'npx vue-tsc'],
  angular: ['src/app.html', 'npx ngc --noEmit'],
};

const tarball = await pack();
const receipt = join(scratchFolder(), 'taxi.txt');
writeFileSync(receipt, '12.50');

const shows = (read, expected) => eventually(async () => assert.deepEqual(await read(), expected));

function viewOf(page) {
  const texts = (selector) =>
    page.$$eval(selector, (all) =>
      all.filter((element) => element.checkVisibility()).map((element) => element.innerText.trim()),
    );
  return {
    summary: async () => (await texts('output')).join(),
    amounts: async () => (await texts('.amount')).sort(),
    codes: () => texts('x-combo-box small'),
    selectedRows: async () =>
      (await texts('>>> :is([role=row], [role=treeitem])[aria-selected=true]')).length,
    team: async () => (await find(page, 'combobox', 'Team')).evaluate((input) => input.value),
    teamDisabled: () => page.$eval('x-combo-box', (combo) => combo.matches(':disabled')),
    pressed: async () =>
      (await find(page, 'button', 'In dollars')).evaluate((button) => button.ariaPressed),
    files: () => page.$eval('x-file-selector', ({ files }) => files.length),
    noticeOpen: () => page.$eval('x-notify-popup', (popup) => popup.matches(':state(open)')),
  };
}

async function changeEverything(page, view) {
  await click(page, 'combobox', 'Team', { count: 3 });
  await page.keyboard.type('rese');
  await shows(view.codes, ['730']);
  await page.locator('x-combo-box small').click();

  const [chooser] = await Promise.all([
    page.waitForFileChooser(),
    page.click('x-file-selector >>> [part~=browse-button]'),
  ]);
  await chooser.accept([receipt]);

  await click(page, 'gridcell', '€84.00', { count: 2 });
  await eventually(async () => assert.ok(await page.$('x-data-grid >>> input:focus')));
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await page.keyboard.type('100\n');
  await shows(view.amounts, ['€100.00', '€126.00', '€230.00']);

  await click(page, 'treeitem', 'Train');
  await click(page, 'gridcell', 'Train to Lyon');
  await click(page, 'button', 'In dollars');
  await shows(view.amounts, ['$100.00']);
  await shows(view.summary, '$456.00 for research; receipts: 1; selected: 1; draft');
  await shows(view.selectedRows, 2);
}

async function sendAndClose(page, view) {
  await click(page, 'button', 'Send');
  await shows(view.noticeOpen, true);
  await shows(view.teamDisabled, true);
  assert.match(await view.summary(), /sent$/);
  await page.locator('x-notify-popup >>> [part~=close-button]').click();
  await eventually(async () => assert.match(await view.summary(), /draft$/));
  await shows(view.teamDisabled, false);
}

async function expectStart(view) {
  await shows(view.summary, START);
  await shows(view.amounts, ['€126.00', '€230.00', '€84.00']);
  await shows(view.team, 'Sales');
  await shows(view.teamDisabled, false);
  await shows(view.files, 0);
  await shows(view.selectedRows, 0);
  await shows(view.pressed, 'false');
  await shows(view.noticeOpen, false);
}

const drive = (folder) =>
  withPage(async (page) => {
    // The browser's own file dialog for inputs is the one that a driver can answer.
    await page.evaluateOnNewDocument(() => delete window.showOpenFilePicker);
    await page.goto(await serve(folder));
    const view = viewOf(page);
    await expectStart(view);
    await changeEverything(page, view);
    await sendAndClose(page, view);
    await click(page, 'button', 'Start over');
    await expectStart(view);
  });

/** Development builds, because only they report a mismatch. */
async function buildHydratingPage(folder, framework) {
  const fixture = (side) => new URL(`hydration/${framework}-${side}.js`, import.meta.url);
  const env = { NODE_ENV: 'development' };
  cpSync(fixture('server'), join(folder, 'server.js'));
  cpSync(fixture('client'), join(folder, 'client.js'));
  await run('npx vite build --ssr server.js --outDir server', folder, env);
  const markup = await run('node server/server.js 2>&1', folder, env);
  assert.match(markup, /^<form.*<x-data-grid.*<\/form>$/s);
  const page = readFileSync(join(folder, 'index.html'), 'utf8')
    .replace('<div id="app">', (tag) => tag + markup)
    .replace(/\/src\/main\.\w+/, '/client.js');
  writeFileSync(join(folder, 'index.html'), page);
  await run('npx vite build --outDir hydrating', folder, env);
  return join(folder, 'hydrating');
}

for (const [name, framework, versions = ''] of [
  ['React 19', 'react'],
  ['React 18', 'react', REACT_18],
  ['Vue', 'vue'],
  ['Angular', 'angular'],
]) {
  describe(name, () => {
    let folder;

    before(async () => {
      folder = copyOut(`examples/${framework}`);
      await run(`${INSTALL} "${tarball}" ${versions}`, folder);
    });

    it('type-checks, builds and binds both ways', async () => {
      await run('npm run build', folder);
      await drive(join(folder, 'dist'));
    });

    it('refuses a field that the items lack', async () => {
      const [file, command] = TYPE_CHECKS[framework];
      const source = readFileSync(join(folder, file), 'utf8');
      writeFileSync(join(folder, file), source.replaceAll(/\bcode\b/g, 'cost'));
      await assert.rejects(run(command, folder), /Property 'cost' does not exist/);
      writeFileSync(join(folder, file), source);
    });

    it('does the same over the lean entry', async () => {
      const sources = readdirSync(join(folder, 'src'))
        .map((file) => join(folder, 'src', file))
        .map((file) => [file, readFileSync(file, 'utf8')]);
      const entry = `'x-controls/${framework}'`;
      assert.ok(sources.some(([, source]) => source.includes(entry)));
      for (const [file, source] of sources) {
        writeFileSync(file, source.replaceAll(entry, `'x-controls/lean/${framework}'`));
      }
      await run('npm run build', folder).finally(() => {
        for (const [file, source] of sources) writeFileSync(file, source);
      });
      await drive(join(folder, 'dist'));
    });

    if (framework === 'angular') return;
    it('renders on the server and hydrates without a mismatch', async () => {
      await drive(await buildHydratingPage(folder, framework));
    });
  });
}
