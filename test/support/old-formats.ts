import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { formatTable, THE_FORMAT } from '../../src/adapters/firestore/firestore-store.js';
import { POSTGRES_DIALECT } from '../../src/adapters/postgres/postgres-dialect.js';
import { createFirstSchema } from '../../src/adapters/sql/migrations/001-first-schema.js';
import { SchemaWriter } from '../../src/adapters/sql/migrations/schema-writer.js';
import { SQLITE_DIALECT } from '../../src/adapters/sqlite/sqlite-dialect.js';
import { TABLES } from '../../src/adapters/store/schema/tables.js';
import { Client, ok } from './client.js';
import { newPath, serveStore } from './stored-studio.js';
import { connect, emptyDatabase, insert, runSql } from './stores.js';

export const FIXTURES = new URL('../fixtures/', import.meta.url);

export const fixture = (format, name) => gunzipSync(readFileSync(new URL(`${format}/${name}.gz`, FIXTURES)));

export const expectedOf = (format) => JSON.parse(fixture(format, 'expected.json'));

export const recordsOf = (format) =>
  fixture(format, 'backup.jsonl')
    .toString()
    .trim()
    .split('\n')
    .slice(1, -1)
    .map((line) => JSON.parse(line));

/** A server on `store` gives the answers that the fixture's own version gave, and finds nothing wrong. */
export async function expectWhole(store, format) {
  const { now, signIn, token, answers } = expectedOf(format);
  const server = await serveStore(store, { now: () => now });

  const admin = new Client(server.localUrl, token);
  const today = {};
  for (const path of Object.keys(answers)) today[path] = await admin.read(path);
  // A later version may answer with more fields, but not with other values or other rows.
  expect(today).toMatchObject(answers);
  expect(await server.problems()).toEqual([]);
  await ok(new Client(server.localUrl).post('/auth/sign-in', signIn));
}

/** The URL of a database as format 1 left it, which holds `records`. */
export async function format1Database(records) {
  const url = await emptyDatabase();
  const store = await connect(url);
  if (url.startsWith('firestore:')) {
    await store.commit([insert({ id: THE_FORMAT, format: 1 }, formatTable)]);
  } else {
    const sqlite = url.startsWith('sqlite:');
    const schema = new SchemaWriter(sqlite ? SQLITE_DIALECT : POSTGRES_DIALECT);
    createFirstSchema(schema);
    const statements = [
      ...schema.statements,
      'create table store_format (version integer not null)',
      'insert into store_format values (1)',
    ];
    for (const statement of sqlite ? statements : [statements.join(';')]) await runSql(url, statement);
  }

  for (const table of TABLES) {
    const rows = records.filter((record) => record.table === table.name).map(({ row }) => row);
    if (rows.length === 0) continue;
    const withOldColumns = table.pick(...new Set(rows.flatMap(Object.keys)));
    while (rows.length > 0) await store.commit(rows.splice(0, 400).map((row) => insert(row, withOldColumns)));
  }
  return url;
}

/** The path of a backup in format 1, which holds `records`. */
export function format1Backup(records) {
  const header = { format: 'spotter-backup', version: 1, createdAt: '2027-03-01T08:00:00.000Z' };
  const text = [header, ...records].map((line) => `${JSON.stringify(line)}\n`).join('');
  const path = newPath();
  writeFileSync(path, `${text}{"sha256":"${createHash('sha256').update(text).digest('hex')}"}\n`);
  return path;
}
