import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, before, describe, it } from 'node:test';
import { ensurePlaces } from '../../scripts/places.js';
import { root } from '../../scripts/project.js';
import { click, eventually, find, run, scratchFolder, withPage } from './support.js';

const folder = join(root, 'examples/server-grid');
const places = JSON.parse(readFileSync(`${await ensurePlaces()}places.json`, 'utf8'));

describe('examples/server-grid', () => {
  let server;
  let address;

  before(async () => {
    await run('npm run prestart', folder);
    const env = { ...process.env, PORT: '0', DATABASE: join(scratchFolder(), 'places.db') };
    server = spawn(process.execPath, ['start.js'], {
      cwd: folder,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    for await (const line of createInterface(server.stdout)) {
      address = /http:\S+/.exec(line)?.[0];
      if (address) break;
    }
    assert.ok(address, 'The server did not start.');
  });

  after(() => server?.kill());

  const send = (method, path, body) =>
    fetch(address + path, {
      method,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  const ask = (query) => send('POST', 'places/page', { start: 0, count: 5, ...query });
  const pageOf = async (query) => (await ask(query)).json();

  it('counts what each operator matches', async () => {
    for (const [field, operator, value, test] of [
      ['country', 'equals', 'NORWAY', (p) => p.country === 'Norway'],
      ['country', 'not-in', ['Norway', null], (p) => p.country !== 'Norway'],
      ['region', 'starts-with', 'ch-', (p) => p.region.startsWith('CH-')],
      ['region', 'ends-with', '-ZH', (p) => p.region.endsWith('-ZH')],
      ['name', 'contains', '%', (p) => p.name.includes('%')],
      ['name', 'not-contains', "'", (p) => !p.name.includes("'")],
      ['name', 'not-blank', undefined, (p) => p.name],
      ['population', 'between', [1e6, null], (p) => p.population >= 1e6],
      ['latitude', 'less-than', -50, (p) => p.latitude < -50],
      ['latitude', 'greater-than', 70, (p) => p.latitude > 70],
      ['capital', 'in', [true], (p) => p.capital],
    ]) {
      const { total } = await pageOf({ columnFilters: { [field]: { operator, value } } });
      assert.equal(total, places.filter(test).length * 10, `${field} ${operator}`);
    }
  });

  it('refuses what it does not know, and saves all or nothing', async () => {
    for (const query of [
      { sort: [{ by: 'name; DROP TABLE places' }] },
      { columnFilters: { constructor: { operator: 'blank' } } },
      { columnFilters: { name: { operator: 'near', value: 'a' } } },
      { columnFilters: { population: { operator: 'equals', value: {} } } },
      { count: 1e6 },
      { start: -1 },
    ]) {
      assert.equal((await ask(query)).status, 400, JSON.stringify(query));
    }
    const [first, second] = (await pageOf({})).items;
    const reply = await send('PATCH', 'places', [
      { ...first, name: 'Other' },
      { ...second, population: -1 },
    ]);
    assert.equal(reply.status, 400);
    assert.deepEqual((await pageOf({})).items[0], first);
  });

  it('scrolls, sorts, filters and saves in the browser', () =>
    withPage(async (page) => {
      const row = (number) =>
        page.$$eval(`x-data-grid >>> [aria-rowindex="${number + 1}"] > [role=gridcell]`, (cells) =>
          cells.map((cell) => cell.textContent.trim()),
        );
      const expectName = (number, name) =>
        eventually(async () => assert.equal((await row(number))[1], name));
      await page.goto(address);
      await expectName(1, places[0].name);
      await click(page, 'gridcell', places[0].name);
      await page.keyboard.down('Control');
      await page.keyboard.press('End');
      await page.keyboard.up('Control');
      await expectName(1_352_330, places.at(-1).name);

      const header = await page.waitForSelector(
        'x-data-grid >>> [role=columnheader][aria-colindex="5"]',
      );
      await header.click();
      await header.click();
      await expectName(1, places.reduce((a, b) => (b.population > a.population ? b : a)).name);

      await (await find(page, 'searchbox', 'Search')).type('zurich switz');
      await expectName(1, 'Zürich');
      await click(page, 'gridcell', 'Zürich');
      await page.keyboard.type('Turicum\n');
      await eventually(async () => assert.equal((await pageOf({ filter: 'turicum' })).total, 1));
    }));
});
