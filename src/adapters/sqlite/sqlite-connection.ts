import Database from 'better-sqlite3';
import { ModuleNotLoaded } from '../module-not-loaded.js';
import { inOrderOf, type Statement, Statements } from '../sql/statements.js';
import {
  type Criteria,
  type Stored,
  type StoreReader,
  storeUnavailable,
  type Write,
} from '../store/store.js';
import type { Lookup, Table } from '../store/table.js';
import { SQLITE_DIALECT } from './sqlite-dialect.js';

// The library loads its compiled part with the first database, where a failure would pass for trouble with the file.
try {
  new Database(':memory:').close();
} catch (error) {
  throw new ModuleNotLoaded('better-sqlite3', error);
}

const statements = new Statements(SQLITE_DIALECT);

/** One connection, with its prepared statements. */
export class SqliteConnection implements StoreReader {
  readonly #prepared = new Map<string, Database.Statement>();

  constructor(readonly database: Database.Database) {}

  get<R>(table: Table<R>, keys: readonly string[]): Promise<(Stored<R> | undefined)[]> {
    return asPromise(() => this.getNow(table, keys));
  }

  find<R>(lookup: Lookup<R>, criteria: Criteria<R>): Promise<Stored<R>[]> {
    return asPromise(() => this.findNow(lookup, criteria));
  }

  getNow<R>(table: Table<R>, keys: readonly string[]): (Stored<R> | undefined)[] {
    return inOrderOf(table, keys, this.#select(table, statements.get(table, keys)));
  }

  findNow<R>(lookup: Lookup<R>, criteria: Criteria<R>): Stored<R>[] {
    return this.#select(lookup.table, statements.find(lookup, criteria));
  }

  /** Whether the write held. */
  apply(write: Write): boolean {
    const { sql, parameters } = statements.write(write);
    return this.#prepare(sql).run(parameters).changes === 1;
  }

  run(sql: string): void {
    this.#prepare(sql).run();
  }

  value(sql: string): unknown {
    return this.#prepare(sql).get();
  }

  #select<R>(table: Table<R>, { sql, parameters }: Statement): Stored<R>[] {
    const rows = this.#prepare(sql).all(parameters);
    const unpacked = (typeof rows[0] === 'string' ? JSON.parse(`[${rows.join()}]`) : rows) as unknown[][];
    return unpacked.map(statements.decoder(table));
  }

  #prepare(sql: string): Database.Statement {
    let statement = this.#prepared.get(sql);
    if (!statement) {
      statement = this.database.prepare(sql);
      // A row comes as an array of values, or as its only value. A packed row is one text.
      if (statement.reader) statement[statement.columns().length === 1 ? 'pluck' : 'raw']();
      this.#prepared.set(sql, statement);
    }
    return statement;
  }
}

export function asPromise<T>(call: () => T): Promise<T> {
  try {
    return Promise.resolve(call());
  } catch (error) {
    return Promise.reject(explained(error));
  }
}

export function sqliteCode(error: unknown): string {
  return error instanceof Database.SqliteError ? error.code : '';
}

/** Trouble with the file is the store's being unavailable. Anything else is a fault of ours, and stays as it is. */
export function explained(error: unknown): Error {
  const code = sqliteCode(error);
  if (code === 'SQLITE_FULL') return storeUnavailable(error, 'error.store.diskFull');
  // This is how a quota or a limit on file size shows.
  if (/^SQLITE_IOERR_(WRITE|SHMSIZE)/.test(code)) return storeUnavailable(error, 'error.store.cannotWrite');
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) return storeUnavailable(error, 'error.store.locked');
  if (/^SQLITE_(IOERR|CANTOPEN|READONLY|PROTOCOL)/.test(code))
    return storeUnavailable(error, 'error.store.diskUnusable');
  return error as Error;
}
