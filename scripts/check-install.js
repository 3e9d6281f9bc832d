// Installs Spotter outside the checkout as a user would, with the Node and npm on the PATH, and books a training.
// The commands are those of docs/deployment.md, as they are written there.
import assert from 'node:assert/strict';
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { sqliteLoads } from './dependencies.js';
import { checkFirstBooking } from './first-booking.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SQLITE = 'node_modules/better-sqlite3';
const BINARY = 'build/Release/better_sqlite3.node';
const WAYS = { clone: checkClone, tarball: checkTarball, git: checkGit };

const ways = process.argv.slice(2);
if (ways.length === 0 || !ways.every((way) => Object.hasOwn(WAYS, way))) {
  console.error('Usage: node scripts/check-install.js [clone] [tarball] [git]');
  process.exit(1);
}

process.chdir(ROOT);
const folder = mkdtempSync(join(tmpdir(), 'spotter-install-'));
const [repository, clone, prebuilds] = ['spotter.git', 'a clone', 'prebuilds'].map((name) =>
  join(folder, name),
);
process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

const env = {
  // The developer's own settings would point these servers at a real store.
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(SPOTTER_|HOST$)/.test(name))),
  // Where SQLite has to be compiled, optimizing it takes minutes and shows nothing here.
  CFLAGS: '-O0',
  CXXFLAGS: '-O0',
  npm_config_better_sqlite3_local_prebuilds: prebuilds,
  npm_config_prefer_offline: 'true',
  npm_config_loglevel: 'error',
};

/** Commits the files as they are, changes included, to a repository of their own, and clones that. */
function makeClone() {
  const git = (...args) => execFileSync('git', args, { stdio: ['ignore', 'ignore', 'inherit'] });
  const author = [
    '-c',
    'user.name=Spotter',
    '-c',
    'user.email=spotter@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  git('init', '--quiet', '--bare', '--initial-branch=main', repository);
  git('--git-dir', repository, '--work-tree', ROOT, 'add', '--all');
  git('--git-dir', repository, '--work-tree', ROOT, ...author, 'commit', '--message', 'The checkout');
  git('clone', '--quiet', repository, clone);
}

/**
 * SQLite is compiled at most once. Its install script still has to run in each later install, and finds this
 * archive in place of the one that it would download.
 */
function offerAsPrebuilt(installation) {
  const { version } = JSON.parse(readFileSync(join(installation, SQLITE, 'package.json'), 'utf8'));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  mkdirSync(prebuilds, { recursive: true });
  execFileSync('tar', ['-czf', name, '-C', join(installation, SQLITE), BINARY], { cwd: prebuilds });
}

async function checkClone() {
  await checkFirstBooking('npm start', { cwd: clone, env });
  assert.equal(execSync('git status --porcelain', { cwd: clone, encoding: 'utf8' }), '');
  offerAsPrebuilt(clone);

  // The checkout's module is one for another Node, unless it loads here.
  rmSync(join(clone, SQLITE, BINARY));
  if (!sqliteLoads() && existsSync(join(SQLITE, BINARY)))
    cpSync(join(SQLITE, BINARY), join(clone, SQLITE, BINARY));
  rmSync(join(clone, 'data'), { recursive: true });
  await checkFirstBooking('npm start', { cwd: clone, env });
}

function checkTarball() {
  return checkPackage(documented('.tgz'), clone);
}

function checkGit() {
  const url = `git+${pathToFileURL(repository)}`;
  return checkPackage(
    documented('git+').map((line) => line.replace(/git\+\S+/, url)),
    folder,
  );
}

/** The lines of the first block of commands that has `text` in it. */
function documented(text) {
  const blocks = [...readFileSync('docs/deployment.md', 'utf8').matchAll(/```sh\n(.*?)\n```/gs)];
  return blocks.find(([, commands]) => commands.includes(text))[1].split('\n');
}

async function checkPackage(commands, from) {
  const prefix = mkdtempSync(join(folder, 'global-'));
  const [bin, lib] =
    process.platform === 'win32' ? [prefix, prefix] : [join(prefix, 'bin'), join(prefix, 'lib')];
  const user = {
    cwd: mkdtempSync(join(folder, 'a studio ')),
    env: { ...env, npm_config_prefix: prefix, PATH: `${bin}${delimiter}${process.env.PATH}` },
  };
  for (const command of commands) execSync(command, { ...user, cwd: from, stdio: 'inherit' });
  await checkFirstBooking('spotter serve', user);

  // Without its module, it has to name a command, and that command has to mend it.
  const installation = join(lib, 'node_modules/spotter');
  offerAsPrebuilt(installation);
  rmSync(join(installation, SQLITE, 'build'), { recursive: true });
  const { stderr } = spawnSync('spotter verify', { ...user, shell: true, encoding: 'utf8' });
  const [, mend, where] =
    /better-sqlite3 will not load.* run `(.+)` in (.+)/.exec(stderr) ?? assert.fail(stderr);
  execSync(mend, { ...user, cwd: where, stdio: 'inherit' });
  execSync('spotter verify', user);
}

makeClone();
if (sqliteLoads()) offerAsPrebuilt(ROOT);
const versions = `Node ${process.versions.node} with npm ${execSync('npm --version', { env, encoding: 'utf8' }).trim()}`;
for (const way of ways) {
  await WAYS[way]();
  console.log(`${way}: on ${versions}, it serves the web app, books a training and prints a receipt.`);
}
