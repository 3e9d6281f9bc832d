// Fails if folders import each other in a circle. dependency-cruiser counts a subfolder as part of its parent,
// and so would miss a circle between the two.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const RELATIVE_IMPORT = /(?:from |import ?\(?)'(\.[^']+)'/g;

/** For each folder, the other folders that it imports, each with one import as an example. */
const imports = new Map();
for (const root of process.argv.slice(2)) {
  const sources = readdirSync(root, { recursive: true }).filter((name) => /(?<!\.spec)\.tsx?$/.test(name));
  for (const file of sources.map((name) => join(root, name))) {
    const from = dirname(file);
    if (!imports.has(from)) imports.set(from, new Map());
    for (const [, path] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      const to = dirname(join(from, path));
      if (to !== from) imports.get(from).set(to, `${file} imports ${path}`);
    }
  }
}

const visited = new Set();
function visit(folder, trail) {
  if (trail.includes(folder)) {
    const circle = [...trail.slice(trail.indexOf(folder)), folder];
    const steps = circle.slice(1).map((to, at) => imports.get(circle[at]).get(to));
    console.error(['These folders import each other:', ...steps].join('\n  '));
    process.exitCode = 1;
  } else if (!visited.has(folder)) {
    visited.add(folder);
    for (const next of imports.get(folder)?.keys() ?? []) visit(next, [...trail, folder]);
  }
}
for (const folder of imports.keys()) visit(folder, []);
