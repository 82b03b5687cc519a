import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { BadRequest } from './query.js';

const MAX_BODY = 4_000_000;
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";

async function readJson(request) {
  // Another site's page cannot send this type without the server's consent.
  if (!request.headers['content-type']?.startsWith('application/json')) {
    throw new BadRequest('Send application/json.');
  }
  const chunks = [];
  let size = 0;
  for await (const chunk of request) if ((size += chunk.length) <= MAX_BODY) chunks.push(chunk);
  if (size > MAX_BODY) throw new BadRequest('The request is too large.');
  try {
    return JSON.parse(Buffer.concat(chunks)) ?? {};
  } catch {
    throw new BadRequest('The request is not JSON.');
  }
}

/** Serves the files, `POST /places/page` and `PATCH /places`. */
export function createPlacesServer(database, files) {
  const routes = new Map([
    ['POST /places/page', database.page],
    ['PATCH /places', database.save],
  ]);

  return createServer(async (request, response) => {
    const send = (status, body, type = 'text/plain') =>
      response
        .writeHead(status, {
          'content-type': `${type}; charset=utf-8`,
          'content-security-policy': POLICY,
        })
        .end(body);
    const [path] = request.url.split('?');
    const route = routes.get(`${request.method} ${path}`);
    try {
      if (route) send(200, JSON.stringify(route(await readJson(request))), TYPES['.json']);
      else if (Object.hasOwn(files, path))
        send(200, await readFile(files[path]), TYPES[extname(files[path])]);
      else send(path === '/favicon.ico' ? 204 : 404);
    } catch (error) {
      if (error instanceof BadRequest) return send(400, error.message);
      // The grid aborts the requests that it no longer needs.
      if (error.code !== 'ECONNRESET') console.error(error);
      send(500, 'The server failed.');
    }
  });
}
