// Bundles each library with its adapter, and serves it with the page and the data.
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Makes imports of `src/` read it as it was at a commit. */
function sourceAt(commit) {
  const root = join(folder, '..');
  const copy = join(root, '.cache/commits', commit);
  mkdirSync(copy, { recursive: true });
  const archive = ['archive', commit, 'src', 'tsconfig.json'];
  const input = execFileSync('git', archive, { cwd: root, maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-C', copy], { input });
  const redirect = ({ path }) => ({ path: join(copy, path.slice('../../'.length)) });
  return {
    name: 'source-at',
    setup: ({ onResolve }) => onResolve({ filter: /^\.\.\/\.\.\/src\// }, redirect),
  };
}

/** A name such as `x-data-grid@368b954` stands for the library at that commit. */
async function bundle(name, minify) {
  const [library, commit] = name.split('@');
  const { outputFiles } = await build({
    stdin: {
      contents: `import * as library from './libraries/${library}.js';
        import { startSession } from './page/session.js';
        startSession(library);`,
      resolveDir: folder,
    },
    plugins: commit ? [sourceAt(commit)] : [],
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
