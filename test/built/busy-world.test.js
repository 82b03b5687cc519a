// Typing at full speed, in German and by the real clock, into the 135,233 places, while a poll
// replaces them twice a second and a validator takes 300 ms.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensurePlaces } from '../../scripts/places.js';
import { root } from '../../scripts/project.js';
import { eventually, find, scratchFolder, serve, withPage } from './support.js';

const SCRIPT = '<script src="x-controls.min.js"></script>';

/** Milliseconds between keys, for each row in turn: a fast typist, a scanner, and in between. */
const SPEEDS = [90, 0, 30];

/** What is typed into each row, and what that means. */
const ROWS = [
  {
    name: ['Groß Köris', 'Groß Köris'],
    country: ['Österreich', 'Österreich'],
    region: ['AT-09', 'AT-09'],
    population: ['1.250', 1250],
    latitude: ['52,1667', 52.1667],
    longitude: ['-13,65', -13.65],
  },
  {
    name: ['Bad Tölz', 'Bad Tölz'],
    country: ['Deutschland', 'Deutschland'],
    region: ['DE-02', 'DE-02'],
    population: ['19155', 19155],
    latitude: ['47,761', 47.761],
    longitude: ['11,5', 11.5],
  },
  {
    name: ['Zürich West', 'Zürich West'],
    country: ['Schweiz', 'Schweiz'],
    region: ['CH-ZH', 'CH-ZH'],
    population: ['7.000,25', 7000.25],
    latitude: ['0,125', 0.125],
    longitude: ['8,517', 8.517],
  },
];

const read = (path) => readFileSync(root + path, 'utf8');
const asPage = (story) => `<!doctype html>${SCRIPT}${read(`stories/${story}`)}`;

const KEY_CODES = { Tab: 9, Enter: 13, ArrowLeft: 37 };

/** Puppeteer's own keyboard is American, and would insert an umlaut without a key press. */
function strike(devtools, key) {
  const text = { Enter: '\r', Tab: '', ArrowLeft: '' }[key] ?? key;
  const send = (event) =>
    devtools.send('Input.dispatchKeyEvent', {
      ...event,
      key,
      windowsVirtualKeyCode: KEY_CODES[key],
    });
  return Promise.all([send({ type: 'keyDown', text }), send({ type: 'keyUp' })]);
}

/** Runs in a page that is not busy by itself. */
function makeBusy() {
  const grid = document.querySelector('x-data-grid');
  document.documentElement.lang = 'de';
  grid.validateRow = () => new Promise((resolve) => setTimeout(resolve, 300));
  setInterval(() => {
    const seen = new Date().toISOString();
    const copies = (grid.items.source ?? grid.items).map((place) => ({ ...place, seen }));
    if (Array.isArray(grid.items)) grid.items = copies;
    else grid.items.source = copies;
  }, 500);
}

/** Runs in the page: the number of places, and those that differ from the file, but for `seen`. */
async function changedPlaces() {
  window.original ??= await (await fetch('places.json')).json();
  const { items } = document.querySelector('x-data-grid');
  const places = items.source ?? items;
  const changed = places
    .filter((place, at) => Object.entries(window.original[at]).some(([k, v]) => place[k] !== v))
    .map((place) => ({ ...place, seen: null }));
  return { count: places.length, changed };
}

const lastPoll = (page) =>
  page.$eval('x-data-grid', ({ items }) => (items.source ?? items)[0]?.seen);

describe('typing into a busy page', () => {
  const folder = scratchFolder();
  let address, places;

  before(async () => {
    cpSync(await ensurePlaces(), folder, { recursive: true });
    cpSync(`${root}dist/x-controls.min.js`, join(folder, 'x-controls.min.js'));
    cpSync(`${root}dist/locales/de.min.js`, join(folder, 'de.min.js'));
    places = JSON.parse(readFileSync(join(folder, 'places.json'), 'utf8'));
    address = await serve(folder);
  });

  async function open(page, name, source) {
    writeFileSync(join(folder, name), source);
    await page.goto(address + name);
    await page.addScriptTag({ url: 'de.min.js' });
  }

  /** Types over the fields of the rows `shown` at the top, and checks every place. */
  async function typeRows(page, shown, fields) {
    const firstPoll = await eventually(
      async () => (await lastPoll(page)) ?? assert.fail('No poll'),
    );
    await (await find(page, 'gridcell', shown[0].name)).click();
    // A person does not wait for the page to take one key before pressing the next.
    const devtools = await page.createCDPSession();
    const keys = [];
    for (const [index, row] of ROWS.entries()) {
      const across = fields.flatMap((field) => ['Tab', ...row[field][0]]).slice(1);
      const back = fields.slice(1).map(() => 'ArrowLeft');
      for (const key of [...across, 'Enter', ...back]) {
        keys.push(strike(devtools, key));
        if (SPEEDS[index]) await sleep(SPEEDS[index]);
      }
    }
    await Promise.all(keys);

    const changed = ROWS.map((row, index) => ({
      ...shown[index],
      ...Object.fromEntries(fields.map((field) => [field, row[field][1]])),
      seen: null,
    }));
    const order = ({ id }) => places.findIndex((place) => place.id === id);
    const expected = { count: 135_233, changed: changed.sort((a, b) => order(a) - order(b)) };
    const check = async () => assert.deepEqual(await page.evaluate(changedPlaces), expected);
    await eventually(check, 90_000);
    const poll = await lastPoll(page);
    assert.notEqual(poll, firstPoll);
    await eventually(async () => assert.notEqual(await lastPoll(page), poll));
    await check();
  }

  it('stores every value in the story', () =>
    withPage(async (page) => {
      await open(page, 'story.html', asPage('busy-world/polled-places.html'));
      await typeRows(page, places, ['name', 'population', 'latitude', 'longitude']);
    }));

  it("stores every value in the README's page", () =>
    withPage(async (page) => {
      await open(page, 'readme.html', /^```html\n(.*?)^```$/ms.exec(read('README.md'))[1]);
      await page.$eval('x-data-grid', async (grid) => {
        grid.items = await (await fetch('places.json')).json();
      });
      await page.evaluate(makeBusy);
      await typeRows(page, places, Object.keys(ROWS[0]));
    }));

  // Its rows are sorted by population, so that each edited row moves far away.
  it('stores every value in the showcase', () =>
    withPage(async (page) => {
      await open(page, 'showcase.html', asPage('showcase/atlas.html'));
      await page.waitForSelector('h1 ::-p-text(135,233 places)');
      await page.evaluate(makeBusy);
      const shown = places.toSorted((a, b) => b.population - a.population);
      await typeRows(page, shown, ['name', 'country', 'region', 'population']);
    }));
});
