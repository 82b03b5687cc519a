// Writes dist/: ES modules with types and source maps, the one-file script and its lean counterpart.
// `--no-angular` skips the slow part.
import { build } from 'esbuild';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { compilerConfig, packageJson, root } from '../project.js';
import { writeLeanAdapters } from './lean-adapters.js';
import { bundleLeanModule } from './lean-module.js';
import { minifyTemplates } from './templates.js';

const { fileNames, options: configured } = compilerConfig();
// The package has no src/, so each map carries its source.
const options = { ...configured, sourceMap: true, inlineSources: true };
const isAngular = (file) => file.includes('/src/angular/');

function fail(diagnostics) {
  if (diagnostics.length === 0) return;
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  process.exit(1);
}

/** Types are checked by `npm run typecheck`, so that an install from git does not wait for it. */
function emitModules() {
  const sources = fileNames.filter((file) => !isAngular(file));
  const program = ts.createProgram(sources, { ...options, stripInternal: true, noCheck: true });
  fail(program.getSyntacticDiagnostics());
  const transformers = { before: [minifyTemplates] };
  fail(program.emit(undefined, undefined, undefined, false, transformers).diagnostics);
}

/** Partial compilation, which the application's own Angular compiler finishes. */
async function emitAngular() {
  const angular = await import('@angular/compiler-cli');
  const angularOptions = {
    ...options,
    stripInternal: true,
    noCheck: true,
    compilationMode: 'partial',
  };
  const host = angular.createCompilerHost({ options: angularOptions });
  const { writeFile } = host;
  host.writeFile = (file, ...rest) => file.includes('/dist/angular/') && writeFile(file, ...rest);
  const rootNames = fileNames.filter(isAngular);
  const gatherDiagnostics = (program) => program.getNgStructuralDiagnostics();
  const compilation = { rootNames, options: angularOptions, host, gatherDiagnostics };
  fail(angular.performCompilation(compilation).diagnostics);
}

/** The licences of the packages that went into a bundle. */
function licencesOf({ inputs }) {
  const folders = Object.keys(inputs).map(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0],
  );
  return [...new Set(folders.filter(Boolean))].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const name = folder.split('node_modules/').at(-1);
    return `${name}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
}

const { name, version, license } = packageJson;
const BANNER = `/*! ${name} ${version} | ${license} | See x-controls.LICENSES.txt */`;

async function bundleScript() {
  const { metafile } = await build({
    entryPoints: [`${root}dist/index.js`],
    outfile: `${root}dist/x-controls.min.js`,
    bundle: true,
    minify: true,
    format: 'iife',
    globalName: 'XControls',
    target: 'es2022',
    metafile: true,
    sourcemap: true,
    legalComments: 'none',
    banner: { js: BANNER },
  });
  writeFileSync(`${root}dist/x-controls.LICENSES.txt`, licencesOf(metafile).join('\n\n'));
}

/** A classic script for each language, to go with the one-file script. */
function bundleLocales() {
  return build({
    entryPoints: [`${root}dist/locales/*.js`],
    outdir: `${root}dist/locales`,
    entryNames: '[name].min',
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
  });
}

rmSync(`${root}dist`, { recursive: true, force: true });
emitModules();
await bundleScript();
await bundleLeanModule(BANNER);
await bundleLocales();
if (!process.argv.includes('--no-angular')) await emitAngular();
writeLeanAdapters();
