// For the tests of what is built: they run in Node and drive a browser from outside.
import assert from 'node:assert/strict';
import { exec } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { launch } from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers.js';
import { packageJson, root } from '../../scripts/project.js';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** A new folder outside the checkout, where nothing resolves to the checkout's packages. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'x-controls-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a shell command and returns what it printed. A failure carries its output. */
export async function run(command, cwd, env) {
  try {
    const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 1 << 26 };
    return (await promisify(exec)(command, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Serves a folder on loopback for as long as the process runs, and returns its address. */
export async function serve(folder) {
  const server = createServer((request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    try {
      const body = path === '/favicon.ico' ? '' : readFileSync(join(folder, path));
      response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

/** Runs in the page, for `settle`. */
function trackDownloads() {
  const original = window.fetch;
  window.downloads = [];
  window.fetch = (...request) => {
    const response = original(...request);
    window.downloads.push(response.then((answer) => answer.clone().blob()).catch(() => {}));
    return response;
  };
}

/** Gives the action a page, and fails if the page throws or logs an error or a warning. */
export async function withPage(action) {
  const browser = await launch(await chromiumOptions());
  try {
    const page = await browser.newPage();
    const faults = [];
    const report = (text) => faults.push(`${page.url()}: ${text}`);
    page.on('pageerror', (error) => report(error?.stack ?? error));
    page.on('console', (message) => {
      // Development builds of Lit say that they are.
      if (message.text().startsWith('Lit is in dev mode')) return;
      if (['error', 'warn'].includes(message.type()))
        report(`${message.text()} ${message.location().url ?? ''}`);
    });
    await page.evaluateOnNewDocument(trackDownloads);
    await page.setViewport({ width: 1000, height: 700 });
    try {
      await action(page);
    } catch (error) {
      if (faults.length)
        throw new Error(`${error.message}\n${faults.join('\n')}`, { cause: error });
      throw error;
    }
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
  }
}

/** Repeats an assertion until it holds. */
export async function eventually(assertion, timeout = 20_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}

/** Waits for the element that has this role and name in the browser's accessibility tree. */
export const find = (page, role, name) =>
  page.waitForSelector(`::-p-aria([name="${name}"][role="${role}"])`);

export async function click(page, role, name, options) {
  await (await find(page, role, name)).click(options);
}

export const INSTALL = 'npm install --prefer-offline --no-audit --no-fund';

/** Packs dist/ as `npm publish` would, and returns the tarball's path. */
export async function pack() {
  const folder = scratchFolder();
  await run(`npm pack --ignore-scripts --pack-destination "${folder}"`, root);
  return join(folder, `${packageJson.name}-${packageJson.version}.tgz`);
}

/** Copies a folder of the checkout to a scratch folder, without what was installed or built. */
export function copyOut(path) {
  const folder = scratchFolder();
  const made = ['.angular', '.cache', '.git', 'dist', 'node_modules', 'storybook-static'];
  cpSync(join(root, path), folder, {
    recursive: true,
    filter: (file) => !made.includes(basename(file)),
  });
  return folder;
}

/** Waits until the page has its data and has drawn it. Fails on an unknown tag or attribute. */
export async function settle(page) {
  const unknown = await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    do {
      await Promise.allSettled(window.downloads.splice(0));
      await frame();
      await frame();
    } while (window.downloads.length);
    const elements = [...document.querySelectorAll(':not(x-column)')].filter(({ localName }) =>
      localName.startsWith('x-'),
    );
    await Promise.all(elements.map((element) => element.updateComplete));
    await frame();
    const isGlobal = (name) =>
      /^(aria-|data-|on|class$|tabindex$|form$)/.test(name) || name in HTMLElement.prototype;
    return elements.flatMap((element) => {
      if (!element.matches(':defined')) return element.localName;
      const known = element.constructor.observedAttributes ?? [];
      return element.getAttributeNames().filter((name) => !known.includes(name) && !isGlobal(name));
    });
  });
  assert.deepEqual(unknown, [], `${page.url()} has the unknown ${unknown.join(', ')}`);
}
