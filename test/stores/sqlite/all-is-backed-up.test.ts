import { readdirSync, readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { columnName } from '../../../src/adapters/sql/dialect.js';
import { FORMAT_TABLE } from '../../../src/adapters/sql/migrations/index.js';
import { TABLES } from '../../../src/adapters/store/schema/tables.js';
import { newPath, storeAt } from '../../support/stored-studio.js';

// A backup holds what `TABLES` lists. These tests see to it that nothing is stored anywhere else.

const SOURCE = new URL('../../../src/', import.meta.url);

test('every table that the source defines is in TABLES', () => {
  const defined = readdirSync(SOURCE, { recursive: true })
    .filter((file) => /(?<!\.spec|store[\\/]table)\.ts$/.test(file))
    .flatMap((file) => [
      ...readFileSync(new URL(file, SOURCE), 'utf8').matchAll(/new Table\b[^(]*\(\s*([^,]+),/g),
    ])
    .map(([, name]) => name.replaceAll("'", ''))
    .filter((name) => name !== FORMAT_TABLE);

  expect(defined.sort()).toEqual(TABLES.map(({ name }) => name).sort());
});

test('every table and column that the migrations create is in TABLES', async () => {
  const file = newPath('studio.db');
  await storeAt(`sqlite:${file}`);
  const database = new Database(file, { readonly: true });
  const created = database
    .prepare(
      `select t.name || '.' || c.name from sqlite_schema t, pragma_table_info(t.name) c
       where t.type = 'table' and t.name <> ? and c.name <> 'version'`,
    )
    .pluck()
    .all(FORMAT_TABLE);
  database.close();

  const described = TABLES.flatMap((table) =>
    table.fields.map(({ name }) => `${table.name}.${columnName(name)}`),
  );
  expect([...created].sort()).toEqual(described.sort());
});
