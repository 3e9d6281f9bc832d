import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Child, testFolder } from '../support/process.js';

const ours = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Runs `tool` on a project that has nothing but these imports, each between two files under src/. */
function check(tool, imports) {
  const write = (path, text) => {
    const file = join(testFolder(), 'src', `${path}.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'a' });
  };
  for (const [from, to] of imports) {
    write(from, `import './${posix.relative(posix.dirname(from), to)}.js';\n`);
    write(to, '');
  }
  for (const name of ['.dependency-cruiser.cjs', 'tsconfig.json'])
    cpSync(ours(name), join(testFolder(), name));
  return new Child(process.execPath, [ours(tool), 'src'], {}).ended;
}

it('refuses an import of a higher context, within a layer and across layers', async () => {
  const allowed = [
    ['app/scheduling/a', 'domain/billing/b'],
    ['ports/http/server/c', 'ports/http/back-office/d'],
    ['adapters/store/schema/e', 'adapters/store/messaging/f'],
  ];
  const refused = [
    ['domain/billing/g', 'domain/scheduling/h'],
    ['app/identity/i', 'domain/messaging/j'],
    ['adapters/store/studio/k', 'app/identity/l'],
    ['bootstrap/modules/messaging.module', 'app/back-office/m'],
    ['app/n', 'domain/studio/o'],
    ['ports/http/schema/p', 'domain/identity/q'],
  ];

  const { code, stdout } = await check('node_modules/dependency-cruiser/bin/dependency-cruise.mjs', [
    ...allowed,
    ...refused,
  ]);

  const reported = [...stdout.matchAll(/src\/(\S+)\.ts\S* → \S*?src\/(\S+)\.ts/g)].map(([, from, to]) => [
    from,
    to,
  ]);
  expect([code > 0, reported.sort()]).toEqual([true, refused.sort()]);
});

it.each([
  [
    'two folders in one direction',
    0,
    [
      ['a/x', 'b/y'],
      ['a/y', 'b/x'],
    ],
  ],
  [
    'two folders, through different files',
    1,
    [
      ['a/x', 'b/x'],
      ['b/y', 'a/y'],
    ],
  ],
  [
    'three folders in a circle',
    1,
    [
      ['a/x', 'b/x'],
      ['b/y', 'c/y'],
      ['c/z', 'a/z'],
    ],
  ],
  [
    'a folder and its subfolder',
    1,
    [
      ['a/x', 'a/b/x'],
      ['a/b/y', 'a/y'],
    ],
  ],
])('imports between %s end with status %i', async (_, status, imports) => {
  expect((await check('scripts/check-folders.js', imports)).code).toBe(status);
});
