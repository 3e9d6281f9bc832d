import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { CheckedBackup } from '../../../src/adapters/backup/restore.js';
import { FORMAT_VERSION } from '../../../src/adapters/store/store.js';
import { expectWhole, fixture, FIXTURES } from '../../support/old-formats.js';
import { newPath, newStore, storeAt } from '../../support/stored-studio.js';
import { runSql } from '../../support/stores.js';

const FORMATS = readdirSync(FIXTURES).filter((name) => name.startsWith('format-'));

const OPENERS = {
  'studio.db': (path) => storeAt(`sqlite:${path}`),
  'backup.jsonl': async (path) => {
    const store = await newStore();
    await (await CheckedBackup.at(path)).restoreInto(store);
    return store;
  },
};

const stored = FORMATS.flatMap((format) => Object.keys(OPENERS).map((name) => [format, name])).filter(
  ([format, name]) => existsSync(new URL(`${format}/${name}.gz`, FIXTURES)),
);

function unpacked(format, name) {
  const path = newPath(name);
  writeFileSync(path, fixture(format, name));
  return path;
}

test('every format version has a fixture (`node scripts/run.js fixture` makes the current one)', () => {
  for (let version = 1; version <= FORMAT_VERSION; version++) {
    expect(stored).toContainEqual([`format-${version}`, 'backup.jsonl']);
  }
});

test.each(stored)('%s/%s opens whole', async (format, name) => {
  await expectWhole(await OPENERS[name](unpacked(format, name)), format);
});

describe('before a file is upgraded', () => {
  const contentsOf = async (path) => [
    await runSql(`sqlite:${path}`, 'select version from store_format'),
    await runSql(`sqlite:${path}`, 'select * from users order by uuid'),
  ];

  test('a private copy is kept beside it', async () => {
    const path = unpacked('format-1', 'studio.db');
    const before = await contentsOf(path);
    const notes = [];

    await storeAt(`sqlite:${path}`, (note) => notes.push(note));
    await storeAt(`sqlite:${path}`, (note) => notes.push(note));

    const copy = `${path}.format-1.bak`;
    expect(notes).toEqual([expect.stringContaining(copy)]);
    expect(await contentsOf(copy)).toEqual(before);
    expect(await contentsOf(path)).not.toEqual(before);
    if (process.platform !== 'win32') expect(statSync(copy).mode & 0o777).toBe(0o600);
  });

  test('if no copy can be kept, it is left as it is', async () => {
    const path = unpacked('format-1', 'studio.db');
    const before = await contentsOf(path);
    mkdirSync(`${path}.format-1.bak`);

    await expect(storeAt(`sqlite:${path}`)).rejects.toThrow(/Cannot keep a copy .* not upgraded/);

    expect(await contentsOf(path)).toEqual(before);
    expect(existsSync(`${path}.format-1.bak.partial`)).toBe(false);
  });
});
