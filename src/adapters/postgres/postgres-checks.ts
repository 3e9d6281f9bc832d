import { FORMAT_TABLE } from '../sql/migrations/index.js';
import { TABLES } from '../store/schema/tables.js';
import { UnsuitableDatabase } from './postgres-advice.js';
import { type PostgresConnection, TIMEOUT_MS } from './postgres-connection.js';

/** A `search_path` in the connection string is meant for this studio alone, and may well start a second one. */
const SCHEMA_OUT_OF_SIGHT = `
  select min(schemaname::text) from pg_tables
  where tablename = '${FORMAT_TABLE}' and tableowner = current_user
  having not exists (
    select from pg_tables where tablename = '${FORMAT_TABLE}' and schemaname = any(current_schemas(false))
  ) and (select source from pg_settings where name = 'search_path') <> 'client'`;

const TABLE_WITH_HIDDEN_ROWS = `
  select min(relname::text) from pg_class
  where relname in (${[FORMAT_TABLE, ...TABLES.map(({ name }) => name)].map((name) => `'${name}'`).join()})
    and pg_table_is_visible(oid) and row_security_active(oid)`;

/** Refuses a database that would lose text, or show less than it holds, without any error. */
export async function assertSuitable(connection: PostgresConnection): Promise<void> {
  const valueOf = (query: string): Promise<unknown> =>
    connection.within(TIMEOUT_MS, connection.execute(query));

  // A pooler that allows no transactions says so here, and not at the first booking.
  await valueOf('begin isolation level read committed');
  const encoding = await valueOf('show server_encoding');
  const schema = await valueOf(SCHEMA_OUT_OF_SIGHT);
  const table = await valueOf(TABLE_WITH_HIDDEN_ROWS);
  await valueOf('rollback');

  if (encoding !== 'UTF8') {
    throw new UnsuitableDatabase(
      `its encoding is ${String(encoding)}, and must be UTF8`,
      "Create one with ENCODING 'UTF8' TEMPLATE template0.",
    );
  }
  if (typeof schema === 'string') {
    throw new UnsuitableDatabase(
      `the studio is in the schema ${schema}, which the search_path leaves out`,
      "Add it to the user's search_path. For a second studio, add options=-csearch_path=SCHEMA to SPOTTER_DATABASE.",
    );
  }
  if (typeof table === 'string') {
    throw new UnsuitableDatabase(
      `row-level security can hide rows of the table ${table}`,
      "Connect as the tables' owner without FORCE ROW LEVEL SECURITY, or give the user BYPASSRLS.",
    );
  }
}
