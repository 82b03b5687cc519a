import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import { existsSync, readdirSync } from 'node:fs';
import { chromiumOptions, firefoxOptions } from './scripts/browsers.js';
import { ensurePlaces } from './scripts/places.js';
import { LIST_CONTROLS } from './scripts/project.js';
import { commandsPlugin } from './scripts/test-runner/commands.js';
import { frameworksPlugin } from './scripts/test-runner/frameworks.js';
import { isLean, leanPlugin } from './scripts/test-runner/lean.js';

/** Chrome lets a focused page write to the clipboard. The headless shell from npm must be told to. */
async function createPage({ context }) {
  const page = await context.newPage();
  const session = await page.createCDPSession();
  const permission = { name: 'clipboard-write' };
  await session.send('Browser.setPermission', { permission, setting: 'granted' });
  return page;
}

const LAUNCHERS = {
  chromium: async () => chromeLauncher({ launchOptions: await chromiumOptions(), createPage }),
  firefox: () =>
    Object.assign(chromeLauncher({ launchOptions: firefoxOptions() }), { name: 'Firefox' }),
  webkit: async () => (await import('./scripts/test-runner/webkit.js')).webkitLauncher(),
};

// Desktops set BROWSER too, to a program that opens links. Such a value means the default.
const engine = Object.hasOwn(LAUNCHERS, process.env.BROWSER) ? process.env.BROWSER : 'chromium';

/** The default export of each file in test/support/servers/ is a Koa middleware. */
function testServers() {
  const folder = new URL('test/support/servers/', import.meta.url);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const files = names.filter((name) => name.endsWith('.js'));
  return Promise.all(files.map(async (name) => (await import(new URL(name, folder))).default));
}

function testFiles() {
  if (engine === 'webkit') return 'test/core-flows/*.test.ts';
  if (!isLean) return 'test/**/*.test.ts';
  return [`test/contracts/{aria,${LIST_CONTROLS}}.test.ts`, 'test/{core-flows,lean}/*.test.ts'];
}

await ensurePlaces();

export default {
  files: testFiles(),
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Pages that run side by side take the focus from each other.
  concurrency: 1,
  browsers: [await LAUNCHERS[engine]()],
  middleware: (await testServers()).filter(Boolean),
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    commandsPlugin(),
    frameworksPlugin(),
    leanPlugin(),
  ],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 30_000 } },
};
