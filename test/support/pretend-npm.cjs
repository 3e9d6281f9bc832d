// Stands in for npm in the tests of scripts/ready.js: it installs a few tiny packages, and prints what it was asked.
const { mkdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { dirname } = require('node:path');
const { pathToFileURL } = require('node:url');

const ICU_PARSER = '@formatjs/icu-messageformat-parser';

function put(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

const toolThatWrites = (...files) =>
  `const { mkdirSync, writeFileSync } = require('node:fs'), { dirname } = require('node:path');
   ${put}; for (const file of ${JSON.stringify(files)}) put(file, '');`;

const command = process.argv[2];
console.log(`did: npm ${command}`);
if (process.env.FAILING === command) process.exit(1);

if (command === 'ci') {
  rmSync('node_modules', { recursive: true, force: true });
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const forThisSystem = Object.entries(packages).filter(([path, { os }]) => path && !os);
  for (const [path, { version }] of forThisSystem) put(`${path}/package.json`, JSON.stringify({ version }));
  put('node_modules/typescript/bin/tsc', toolThatWrites('dist/main.js', 'dist/app/booking.js'));
  put(
    'node_modules/vite/bin/vite.js',
    toolThatWrites('dist/web/index.html', 'web/src/api/schema.d.ts', 'web/src/words/words.d.ts'),
  );
  // The real parser, but only from here on: a script that loads it before the install fails as it would in a clone.
  put(`node_modules/${ICU_PARSER}/package.json`, JSON.stringify({ type: 'module', exports: './index.js' }));
  put(
    `node_modules/${ICU_PARSER}/index.js`,
    `export * from "${pathToFileURL(require.resolve(ICU_PARSER))}";`,
  );
  put('node_modules/@node-rs/argon2/index.js', '');
  put('node_modules/better-sqlite3/index.js', "module.exports = function () { require('./binary.js'); };");
  put('node_modules/.package-lock.json', JSON.stringify({ packages: Object.fromEntries(forThisSystem) }));
}
if (command === 'rebuild' && process.env.FAILING !== 'scripts')
  put('node_modules/better-sqlite3/binary.js', '');
