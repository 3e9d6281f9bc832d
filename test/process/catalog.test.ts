import { readdirSync, readFileSync } from 'node:fs';
import { readCatalog } from '../../scripts/words.js';

const keys = Object.keys(readCatalog());

it('has no sentence that the source does not use', () => {
  const source = ['../../src/', '../../web/src/'].flatMap((folder) => {
    const root = new URL(folder, import.meta.url);
    const files = readdirSync(root, { recursive: true }).filter((name) =>
      /(?<!\.d|\.spec)\.tsx?$/.test(name),
    );
    return files.map((name) => readFileSync(new URL(name, root), 'utf8'));
  });
  const used = new Set(source.join().match(/(?<=['"])[\w.-]+(?=['"])/g));

  expect(keys.filter((key) => !used.has(key.replace('error.notFound.', '')))).toEqual([]);
});

it('is sorted, so that two changes seldom meet', () => {
  expect(keys).toEqual(keys.toSorted());
});
