import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { BadRequest, COLUMNS, fold, orderBy, where } from './query.js';

const COPIES = 10;
const MAX_PAGE = 1000;
const FIELDS = Object.keys(COLUMNS).join(', ');

function fill(file, places) {
  const db = new Database(file);
  db.exec(`
    PRAGMA journal_mode = OFF;
    CREATE TABLE places (
      id INTEGER PRIMARY KEY, name TEXT, country TEXT, region TEXT,
      population INTEGER, latitude REAL, longitude REAL, capital INTEGER,
      name_key TEXT, country_key TEXT, region_key TEXT
    )`);
  const insert = db.prepare('INSERT INTO places VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)');
  const rows = places.map(({ name, country, region, population, latitude, longitude, capital }) => [
    ...[name, country, region, population, latitude, longitude, Number(capital)],
    ...[name, country, region].map(fold),
  ]);
  db.transaction(() => {
    for (let copy = 0; copy < COPIES; copy++) for (const row of rows) insert.run(row);
  })();
  for (const { sql } of Object.values(COLUMNS).slice(1))
    db.exec(`CREATE INDEX by_${sql} ON places (${sql})`);
  db.close();
}

/** Opens the database. A missing one is filled with the places ten times over. */
export async function openDatabase(file, loadPlaces) {
  if (!existsSync(file)) {
    // Under another name until it is whole, so that an interrupted start leaves no half table.
    const draft = `${file}.draft`;
    mkdirSync(dirname(file), { recursive: true });
    rmSync(draft, { force: true });
    fill(draft, await loadPlaces());
    renameSync(draft, file);
  }
  const db = new Database(file);
  const update = db.prepare(
    'UPDATE places SET name = ?, name_key = ?, population = ? WHERE id = ?',
  );
  /** Counting reads every match, and all pages of a query ask for the same count. */
  let counted;

  return {
    /** Answers a grid's `dataSource` request. */
    page({ start, count, sort, filter, columnFilters }) {
      if (![start, count].every((n) => Number.isSafeInteger(n) && n >= 0) || count > MAX_PAGE) {
        throw new BadRequest(`Give start and count as whole numbers, and count up to ${MAX_PAGE}.`);
      }
      const [condition, values] = where(filter, columnFilters);
      const from = `FROM places WHERE ${condition}`;
      const items = db
        .prepare(`SELECT ${FIELDS} ${from} ORDER BY ${orderBy(sort)} LIMIT ? OFFSET ?`)
        .all(...values, count, start)
        .map((row) => ({ ...row, capital: Boolean(row.capital) }));
      const query = JSON.stringify([condition, values]);
      if (counted?.query !== query) {
        counted = { query, total: db.prepare(`SELECT count(*) ${from}`).pluck().get(values) };
      }
      return { items, total: counted.total };
    },

    /** Stores the names and populations of edited places: all of them, or none. */
    save: db.transaction((places) => {
      if (!Array.isArray(places)) throw new BadRequest('Send a list of places.');
      counted = undefined;
      for (const place of places) {
        const { id, name, population } = place ?? {};
        if (typeof name !== 'string' || !name.trim()) throw new BadRequest('A place needs a name.');
        if (!Number.isInteger(population) || population < 0 || population > 1e8) {
          throw new BadRequest('A population is a whole number up to 100 million.');
        }
        if (!Number.isInteger(id) || !update.run(name, fold(name), population, id).changes) {
          throw new BadRequest('There is no such place.');
        }
      }
      return { saved: places.length };
    }),
  };
}
