import { POSTGRES_DIALECT } from '../../src/adapters/postgres/postgres-dialect.js';
import { columnName } from '../../src/adapters/sql/dialect.js';
import { optional, SchemaWriter } from '../../src/adapters/sql/migrations/schema-writer.js';
import { SQLITE_DIALECT } from '../../src/adapters/sqlite/sqlite-dialect.js';
import { Table } from '../../src/adapters/store/table.js';
import { openStore } from '../../src/bootstrap/open-store.js';
import { readSettings } from '../../src/bootstrap/settings/settings.js';
import { newDatabase, STORE } from './database.js';

/** The address of an empty database, which is dropped when the test ends. */
export async function emptyDatabase(kind = STORE) {
  const database = await newDatabase(kind);
  onTestFinished(() => database.drop());
  return database.url;
}

/** A store with its own connections, as one replica has. It is closed when the test ends. */
export async function connect(url) {
  const store = await openStore(readSettings({ SPOTTER_DATABASE: url }).database);
  onTestFinished(() => store.close());
  return store;
}

/** Runs one statement behind the store's back, and gives its rows. */
export async function runSql(url, text, parameters = []) {
  if (url.startsWith('sqlite:')) {
    const { default: Database } = await import('better-sqlite3');
    const database = new Database(url.slice('sqlite:'.length));
    try {
      const statement = database.prepare(text);
      return statement.reader ? statement.all(parameters) : [statement.run(parameters)];
    } finally {
      database.close();
    }
  }
  const { default: pg } = await import('pg');
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text, parameters).finally(() => client.end())).rows;
}

/** A table with a column of every type and no constraint, for testing what a store does with any row. */
export const samples = new Table('samples', 'id', {
  id: 'text',
  label: 'text',
  amount: 'integer',
  open: 'boolean',
  at: 'instant',
  details: 'json',
});

/** A migrated store that also has `samples`. */
export async function storeWithSamples(url?) {
  url ??= await emptyDatabase();
  const store = await connect(url);
  await store.migrate();
  if (!url.startsWith('firestore:')) {
    const schema = new SchemaWriter(url.startsWith('sqlite:') ? SQLITE_DIALECT : POSTGRES_DIALECT);
    const columns = samples.fields.map(({ name, type }, at) => [
      columnName(name),
      at ? optional(type) : type,
    ]);
    schema.table(samples.name, Object.fromEntries(columns));
    await runSql(url, schema.statements[0]);
  }
  return { store, url };
}

export const insert = (row, table = samples) => ({ kind: 'insert', table, key: table.keyOf(row), row });

/** A write to a sample, on the condition that it is still as `stored`. */
export const change = (kind, { row, version }, changes = {}) => ({
  kind,
  table: samples,
  key: row.id,
  version,
  ...(kind === 'update' && { row: { ...row, ...changes } }),
});

export const sample = async (reader, id) => (await reader.get(samples, [id]))[0];
