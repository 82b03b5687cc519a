// Modules under `/flaky/<id>/` that fail until `/flaky/<id>/recover` has been requested.
const FEATURE = `export const far = { name: 'far', setup: () => 'arrived' };`;
const SOURCES = {
  'feature.js': FEATURE,
  'importer.js': `import './shared.js'; ${FEATURE}`,
  'shared.js': '',
};

const recovered = new Set();

export default function flakyModules(context, next) {
  const [, id, file] = /^\/flaky\/([\w-]+)\/([\w.]+)$/.exec(context.path) ?? [];
  if (!file) return next();
  if (file === 'recover') recovered.add(id);
  context.respond = false;
  const works = file === 'importer.js' || recovered.has(id);
  const headers = { 'content-type': 'text/javascript', 'cache-control': 'no-store' };
  context.res.writeHead(works ? 200 : 503, headers).end(works ? SOURCES[file] : '');
}
