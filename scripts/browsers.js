// Finds the browsers that tests, checks and benchmarks drive.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const programFolders = [process.env.PROGRAMFILES, process.env.LOCALAPPDATA].filter(Boolean);

/** The first program that exists, among names on the PATH and whole paths. */
export function findProgram(names, paths = []) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...paths].find((path) => existsSync(path));
}

function fromSetting(name) {
  const path = process.env[name];
  if (path && !existsSync(path)) throw new Error(`${name} is ${path}, but there is no such file.`);
  return path || undefined;
}

async function chromiumFromNpm() {
  const advice = 'No browser found. Install Chrome or Chromium, or set CHROME_PATH to one.';
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error(advice);
  const executablePath = await (await import('@sparticuz/chromium')).default.executablePath();
  if (spawnSync(executablePath, ['--version']).status === 0) return executablePath;
  throw new Error(
    `${advice}\nThe Chromium from npm would do, given its libraries and a font. On Debian:\n` +
      '  apt-get install libnss3 libnspr4 libexpat1 fonts-liberation',
  );
}

/** CHROME_PATH, else an installed Chrome. `CHROME_PATH=npm` acts as if there were none. */
function installedChromium() {
  if (process.env.CHROME_PATH === 'npm') return undefined;
  return (
    fromSetting('CHROME_PATH') ??
    findProgram(
      ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'],
      [
        '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
        '/Applications/Chromium.app/Contents/MacOS/Chromium',
        ...programFolders.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
      ],
    )
  );
}

/** Puppeteer's launch options for an installed Chrome, else the one from npm. */
export async function chromiumOptions() {
  const installed = installedChromium();
  return {
    executablePath: installed ?? (await chromiumFromNpm()),
    headless: installed ? true : 'shell',
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--disable-smooth-scrolling',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
}

/** Puppeteer's launch options for FIREFOX_PATH, else an installed Firefox. */
export function firefoxOptions() {
  const executablePath =
    fromSetting('FIREFOX_PATH') ??
    findProgram(
      ['firefox', 'firefox-esr'],
      [
        '/Applications/Firefox.app/Contents/MacOS/firefox',
        ...programFolders.map((folder) => join(folder, 'Mozilla Firefox/firefox.exe')),
      ],
    );
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  return {
    browser: 'firefox',
    executablePath,
    args: [],
    extraPrefsFirefox: { 'general.smoothScroll': false },
  };
}
