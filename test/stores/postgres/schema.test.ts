import { columnName } from '../../../src/adapters/sql/dialect.js';
import { FORMAT_TABLE } from '../../../src/adapters/sql/migrations/index.js';
import { TABLES } from '../../../src/adapters/store/schema/tables.js';
import { connect, emptyDatabase, runSql } from '../../support/stores.js';

const TYPES = { text: 'text C', integer: 'int8', boolean: 'bool', instant: 'timestamptz', json: 'json' };

// The migrations are shared, and PostgreSQL is the database that tells all five types apart.
it('migrates to exactly the tables, columns, types and keys that are declared', async () => {
  const url = await emptyDatabase();
  await (await connect(url)).migrate();

  const columns = await runSql(
    url,
    `select concat_ws(' ', table_name, column_name, udt_name, collation_name, (
       select 'key' from information_schema.key_column_usage k
       where k.constraint_name = c.table_name || '_pkey' and k.column_name = c.column_name
     )) as line
     from information_schema.columns c where table_schema = 'public' and table_name <> $1`,
    [FORMAT_TABLE],
  );

  const declared = TABLES.flatMap((table) =>
    [...table.fields, { name: 'version', type: 'integer' }].map(
      ({ name, type }) =>
        `${table.name} ${columnName(name)} ${TYPES[type]}${name === table.key ? ' key' : ''}`,
    ),
  );
  expect(columns.map(({ line }) => line).sort()).toEqual(declared.sort());
});
