// Writes dist/lean/x-controls.js, for pages without a bundler, and the chunks that it fetches.
// Vite keeps what loads first together, where esbuild would split it into dozens of files.
import { existsSync, readFileSync } from 'node:fs';
import { build } from 'vite';
import { root } from '../project.js';

/** Carries each module's source map through, so that the chunks' maps lead to the TypeScript. */
const inputMaps = {
  name: 'input-maps',
  load(file) {
    if (!existsSync(`${file}.map`)) return undefined;
    return { code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') };
  },
};

export function bundleLeanModule(banner) {
  return build({
    root,
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins: [inputMaps],
    build: {
      outDir: 'dist/lean',
      emptyOutDir: false,
      target: 'es2022',
      sourcemap: true,
      modulePreload: false,
      rolldownOptions: {
        input: `${root}dist/lean/index.js`,
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: 'x-controls.js',
          chunkFileNames: 'chunks/[name]-[hash].js',
          postBanner: banner,
        },
      },
    },
  });
}
