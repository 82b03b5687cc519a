// Builds what is missing, then serves the page. PORT and DATABASE override the defaults.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ensurePlaces } from '../../scripts/places.js';
import { openDatabase } from './database.js';
import { createPlacesServer } from './server.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const library = path('../../dist/x-controls.min.js');
if (!existsSync(library)) execSync('npm run build', { cwd: path('../..'), stdio: 'inherit' });

const database = await openDatabase(process.env.DATABASE ?? path('.cache/places.db'), async () => {
  console.log('Filling the database, which happens once…');
  return JSON.parse(readFileSync(`${await ensurePlaces()}places.json`, 'utf8'));
});

const server = createPlacesServer(database, {
  '/': path('public/index.html'),
  '/app.js': path('public/app.js'),
  '/app.css': path('public/app.css'),
  '/x-controls.min.js': library,
});
server.on('error', (error) => {
  console.error(error.code === 'EADDRINUSE' ? `Port ${error.port} is in use. Set PORT.` : error);
  process.exit(1);
});
server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${server.address().port}/`);
});
