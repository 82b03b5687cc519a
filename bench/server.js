// Bundles each library with its adapter, and serves it with the page and the data.
import { build } from 'esbuild';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

async function bundle(library, minify) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import * as library from './libraries/${library}.js';
        import { startSession } from './page/session.js';
        startSession(library);`,
      resolveDir: folder,
    },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify,
    define: { 'process.env.NODE_ENV': '"production"' },
    outfile: 'library.js',
    write: false,
    logLevel: 'error',
  });
  const output = (type) => outputFiles.find(({ path }) => path.endsWith(type))?.text ?? '';
  return { js: output('.js'), css: output('.css') };
}

/** Serves `/<library>/index.html` and `/data/<name>` on a free local port. */
export async function serve(libraries, data, { minify }) {
  const files = new Map(Object.entries(data).map(([name, json]) => [`/data/${name}`, json]));
  for (const library of libraries) {
    const { js, css } = await bundle(library, minify);
    files.set(`/${library}/index.html`, readFileSync(join(folder, 'page/index.html')));
    files.set(`/${library}/library.js`, js);
    files.set(`/${library}/library.css`, css);
  }
  const server = createServer(({ url }, response) => {
    const type = `${TYPES[extname(url)] ?? 'application/json'}; charset=utf-8`;
    response.writeHead(files.has(url) ? 200 : 404, { 'content-type': type }).end(files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
