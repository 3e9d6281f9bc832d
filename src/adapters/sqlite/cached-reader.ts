import { usersTable } from '../store/identity/users.table.js';
import { schedulesTable } from '../store/scheduling/calendar.table.js';
import { trainingTypesTable } from '../store/scheduling/training-types.table.js';
import type { Criteria, Stored, StoreReader, Write } from '../store/store.js';
import { studioTable } from '../store/studio/studio.table.js';
import type { Lookup, Table } from '../store/table.js';
import { asPromise, type SqliteConnection } from './sqlite-connection.js';

/** Nearly every request reads these by key, and they seldom change. */
const REMEMBERED_TABLES = new Set(
  [studioTable, trainingTypesTable, schedulesTable, usersTable].map(({ name }) => name),
);
const MAX_REMEMBERED_KEYS = 5000;

/** One row, as each table of columns that was asked for. */
type Readings = Map<Table<unknown>, Stored<unknown> | undefined>;

/**
 * Two savings on reads, neither of which can give an old answer.
 *
 * Taking and dropping the file's lock costs more than reading a row, so the reads that follow each other
 * without a turn of the event loop share one transaction. And the busiest rows are remembered: this process
 * forgets what it writes, and each transaction starts by asking SQLite whether another process wrote at all.
 */
export class CachedReader implements StoreReader {
  readonly #remembered = new Map<string, Map<string, Readings>>();
  #dataVersion: unknown;
  #reading = false;

  constructor(private readonly connection: SqliteConnection) {}

  get<R>(table: Table<R>, keys: readonly string[]): Promise<(Stored<R> | undefined)[]> {
    return asPromise(() => {
      if (keys.length === 0) return [];
      this.#begin();
      return REMEMBERED_TABLES.has(table.name)
        ? this.#recall(table, keys)
        : this.connection.getNow(table, keys);
    });
  }

  find<R>(lookup: Lookup<R>, criteria: Criteria<R>): Promise<Stored<R>[]> {
    return asPromise(() => {
      this.#begin();
      return this.connection.findNow(lookup, criteria);
    });
  }

  /** Must come before any other use of the connection. */
  makeWayFor(writes: readonly Write[] = []): void {
    for (const { table, key } of writes) this.#remembered.get(table.name)?.delete(key);
    if (!this.#reading) return;
    this.#reading = false;
    if (this.connection.database.inTransaction) this.connection.run('rollback');
  }

  #begin(): void {
    if (this.#reading) return;
    this.connection.run('begin');
    this.#reading = true;
    process.nextTick(() => this.makeWayFor());
    const dataVersion = this.connection.value('pragma data_version');
    if (dataVersion !== this.#dataVersion) this.#remembered.clear();
    this.#dataVersion = dataVersion;
  }

  #recall<R>(table: Table<R>, keys: readonly string[]): (Stored<R> | undefined)[] {
    const rows = this.#remembered.get(table.name) ?? new Map<string, Readings>();
    this.#remembered.set(table.name, rows);
    if (rows.size > MAX_REMEMBERED_KEYS) rows.clear();

    const unknown = keys.filter((key) => !rows.get(key)?.has(table));
    const found = unknown.length > 0 ? this.connection.getNow(table, unknown) : [];
    unknown.forEach((key, at) =>
      rows.set(key, (rows.get(key) ?? (new Map() as Readings)).set(table, found[at])),
    );
    return keys.map((key) => rows.get(key)?.get(table) as Stored<R> | undefined);
  }
}
