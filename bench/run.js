// Measures x-controls beside its peers. The method is in docs/performance.md; see also --help.
import { readFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../scripts/browsers.js';
import { ensurePlaces } from '../scripts/places.js';
import { Contest } from './contest.js';
import { readOptions } from './options.js';
import { report } from './report.js';
import { serve } from './server.js';
import { SUITES } from './suites.js';

const options = readOptions();
const plans = SUITES.map((suite) => ({
  suite,
  libraries: [
    ...suite.libraries.filter((library) => options.libraries.includes(library)),
    ...(options.against ? [`${suite.libraries[0]}@${options.against}`] : []),
  ],
  steps: suite.steps.filter(({ name }) => options.steps.includes(name)),
})).filter(({ libraries, steps }) => libraries.length && steps.length);

if (!plans.length) {
  console.error('None of these libraries takes any of these steps.');
  process.exit(2);
}

const folder = await ensurePlaces();
const data = Object.fromEntries(
  plans.map(({ suite }) => [suite.data, readFileSync(join(folder, suite.data), 'utf8')]),
);
const libraries = plans.flatMap((plan) => plan.libraries);
const { origin, close } = await serve(libraries, data, { minify: !options.profile });
const launch = await chromiumOptions();
const browser = await puppeteer.launch({
  ...launch,
  args: [
    ...launch.args,
    '--js-flags=--expose-gc',
    // Each new window would load these parts of the browser's own interface, for seconds.
    '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI',
  ],
  defaultViewport: { width: 1200, height: 640 },
});

try {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}, ${memory}`);
  for (const size of options.sizes) {
    for (const plan of plans) {
      const { name, data: file } = plan.suite;
      const contest = new Contest({ ...plan, size }, data[file], { browser, origin, options });
      await contest.run();
      const clock = options.cpu ? ', CPU time' : '';
      const rows = contest.rowCount.toLocaleString('en');
      console.log(`\n${name}, ${rows} rows, median of ${options.runsAt(size)}${clock}\n`);
      console.log(report(contest.results, contest));
    }
  }
} finally {
  await browser.close();
  close();
}
