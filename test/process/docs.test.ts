import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { readSettings } from '../../src/bootstrap/settings/settings.js';

const ROOT = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');
const pages = readdirSync(new URL('docs', ROOT))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

it.each(['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...pages])(
  'every file that %s links to exists',
  (page) => {
    const targets = [...read(page).matchAll(/\]\((?!\w+:)([^)#\s]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(new URL(target, new URL(page, ROOT))))).toEqual([]);
  },
);

it('lists every page in the README', () => {
  expect(pages.filter((page) => !read('README.md').includes(`](${page})`))).toEqual([]);
});

it.each(['docs/settings.md', '.env.example'])('%s names every variable that is read', (page) => {
  const names = new Set<string>();
  readSettings(new Proxy({}, { get: (_, name) => void names.add(String(name)) }));
  const ours = [...names].filter((name) => /^(SPOTTER_|HOST$|PORT$)/.test(name));

  expect(ours).toContain('SPOTTER_DATABASE');
  expect(ours.filter((name) => !read(page).includes(name))).toEqual([]);
});

it('changes nothing when .env.example is copied as it is', () => {
  expect(parseEnv(read('.env.example'))).toEqual({});
});
