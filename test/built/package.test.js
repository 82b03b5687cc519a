import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { CONTROLS, entryPoints, leanSpecifiers, packageJson, root } from '../../scripts/project.js';
import {
  click,
  copyOut,
  eventually,
  INSTALL,
  pack,
  run,
  scratchFolder,
  withPage,
} from './support.js';

const locales = readdirSync(`${root}src/locales`).map(
  (file) => `x-controls/locales/${file.replace('.ts', '')}`,
);
const specifiers = [...Object.keys(entryPoints), ...leanSpecifiers, ...locales];

function emptyProject() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return folder;
}

describe('the packed tarball', () => {
  let tarball, project;

  before(async () => {
    tarball = await pack();
    project = emptyProject();
    const peers = [...Object.keys(packageJson.peerDependencies), '@angular/compiler'];
    const pinned = peers.map((name) => `"${name}@${packageJson.devDependencies[name]}"`);
    await run(`${INSTALL} "${tarball}" ${pinned.join(' ')}`, project);
  });

  it('passes publint', () => run(`npx publint run --strict "${tarball}"`, root));

  it('has the right types for every entry point', () => {
    const paths = specifiers.map((specifier) => specifier.replace('x-controls', '.'));
    return run(`npx attw "${tarball}" --profile esm-only --entrypoints ${paths.join(' ')}`, root);
  });

  it('has declarations that compile on their own', async () => {
    const imports = specifiers.map((specifier) => `import '${specifier}';`);
    writeFileSync(join(project, 'all.ts'), imports.join('\n'));
    const tsc = `${root}node_modules/typescript/bin/tsc`;
    await run(`node "${tsc}" --noEmit --strict --target es2022 --module nodenext all.ts`, project);
  });

  for (const specifier of specifiers) {
    it(`imports ${specifier} in plain Node`, () => {
      // Outside an Angular build, every Angular library needs the compiler loaded first.
      const first = specifier.endsWith('/angular') ? "import '@angular/compiler';" : '';
      return run(`node --input-type=module -e "${first} import '${specifier}';"`, project);
    });
  }

  async function tagsAfterBundling(contents) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: project },
      bundle: true,
      minify: true,
      write: false,
    });
    const defines = (name) =>
      new RegExp(`\\("x-${name}",|tag:"x-${name}"`).test(outputFiles[0].text);
    return CONTROLS.filter(defines);
  }

  for (const entry of ['x-controls', 'x-controls/lean']) {
    it(`keeps every control of a bare import of ${entry} through tree shaking`, async () => {
      assert.deepEqual(await tagsAfterBundling(`import '${entry}';`), CONTROLS);
    });

    for (const name of CONTROLS) {
      it(`keeps a bare import of ${entry}/${name}, and no other control`, async () => {
        assert.deepEqual(await tagsAfterBundling(`import '${entry}/${name}';`), [name]);
      });
    }

    for (const adapter of ['react', 'vue']) {
      it(`bundles only the components of ${entry}/${adapter} that are used`, async () => {
        const app = `import { Toggle3d } from '${entry}/${adapter}'; console.log(Toggle3d);`;
        assert.deepEqual(await tagsAfterBundling(app), ['toggle-3d']);
      });
    }
  }
});

describe('an install from git', () => {
  let installed;

  before(async () => {
    const repository = copyOut('.');
    const identity = '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
    await run(`git init -q && git add -A && git ${identity} commit -qm Test`, repository);
    const project = emptyProject();
    await run(`${INSTALL} "git+${pathToFileURL(repository)}"`, project);
    installed = join(project, 'node_modules/x-controls');
  });

  it('is whole', () => {
    const targets = Object.values(packageJson.exports)
      .map((target) => target.default ?? target)
      .filter((path) => !path.includes('*'));
    const missing = [...targets, packageJson['web-types']].filter(
      (path) => !existsSync(join(installed, path)),
    );
    assert.deepEqual(missing, []);
  });

  it('runs the plain page from disk', () =>
    withPage(async (page) => {
      const file = join(installed, 'examples/plain-html/index.html');
      cpSync(`${root}examples/plain-html/index.html`, file);
      await page.goto(pathToFileURL(file).href);

      await click(page, 'combobox', 'Team', { count: 3 });
      await page.keyboard.type('supp');
      await click(page, 'option', 'Support');
      await click(page, 'treeitem', 'Meals');
      const cells = () =>
        page.$$eval('x-data-grid >>> [role=gridcell]', (all) =>
          all
            .filter((cell) => cell.checkVisibility())
            .map((cell) => cell.textContent)
            .join(),
        );
      await eventually(async () => assert.doesNotMatch(await cells(), /Two nights/));
      assert.match(await cells(), /Team dinner/);
      await click(page, 'button', 'Urgent');
      await click(page, 'button', 'Send');
      const notice = await page.waitForSelector('x-notify-popup >>> [part~=notification]');
      const text = await notice.evaluate(({ textContent }) => textContent);
      assert.match(text, /Urgent report sent\s*3 expenses for support\./);
      await page.addScriptTag({ url: '../../dist/locales/de.min.js' });
      await page.$eval('html', (html) => (html.lang = 'de'));
      const browse = await page.$('x-file-selector >>> [part~=browse-button]');
      await eventually(async () =>
        assert.match(await browse.evaluate((button) => button.textContent), /Durchsuchen/),
      );
    }));
});
