// Prints the shortest import circles in src/, and fails if there is one. Type imports, re-exports
// and `import()` count. `node scripts/import-circles.js src/data-grid` looks at that folder's files.
import { relative, resolve } from 'node:path';
import { importGraph } from './import-graph.js';
import { root } from './project.js';

const graph = importGraph();

/** The files on the shortest way from `start` back to itself, or `undefined`. */
function circleThrough(start) {
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways) {
    for (const next of graph.get(file) ?? []) {
      if (next === start) return way;
      if (!ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return undefined;
}

const folders = process.argv.slice(2).map((folder) => `${relative(root, resolve(folder))}/`);
const filesIn = (folder) => [...graph.keys()].filter((file) => file.startsWith(folder));
const empty = folders.find((folder) => !filesIn(folder).length);
if (empty) throw new Error(`${empty} has no sources. Name a folder such as src/data-grid.`);

const found = (folders.length ? folders : ['src/']).flatMap(filesIn).map(circleThrough);
const circles = found.filter(Boolean);
const distinct = new Map(circles.map((circle) => [circle.toSorted().join(), circle]));
for (const circle of [...distinct.values()].sort((a, b) => a.length - b.length)) {
  console.log([...circle, circle[0]].join(' > ').replaceAll('src/', ''));
}
console.log(circles.length ? `${circles.length} files are in circles.` : 'No import circles.');
if (circles.length) process.exitCode = 1;
