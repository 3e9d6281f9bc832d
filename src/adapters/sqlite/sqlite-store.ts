import { accessSync, closeSync, constants, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { OperatorError } from '../../domain/errors.js';
import { FORMAT_TABLE, migrationFrom, READ_FORMAT } from '../sql/migrations/index.js';
import {
  type Criteria,
  FORMAT_VERSION,
  Store,
  type Stored,
  type StoreReader,
  storeUnavailable,
  type Tell,
  type Write,
} from '../store/store.js';
import type { Lookup, Table } from '../store/table.js';
import { CachedReader } from './cached-reader.js';
import { GroupCommit } from './group-commit.js';
import { keepCopy } from './keep-copy.js';
import { asPromise, SqliteConnection } from './sqlite-connection.js';
import { SQLITE_DIALECT } from './sqlite-dialect.js';

const OPENING_TIMEOUT_MS = 10_000;
/** Another process may be copying a large file. */
const MIGRATING_TIMEOUT_MS = 600_000;
const SERVING_TIMEOUT_MS = 5;
const CHECKPOINT_TRIES = 100;
const CHECKPOINT_PAUSE_MS = 100;

export class SqliteStore extends Store {
  readonly #connection: SqliteConnection;
  readonly #reader: CachedReader;
  readonly #commits: GroupCommit;

  constructor(private readonly file: string) {
    super();
    this.#connection = new SqliteConnection(open(file));
    this.#reader = new CachedReader(this.#connection);
    this.#commits = new GroupCommit(this.#connection, this.#reader);
  }

  get<R>(table: Table<R>, keys: readonly string[]): Promise<(Stored<R> | undefined)[]> {
    return this.#reader.get(table, keys);
  }

  find<R>(lookup: Lookup<R>, criteria: Criteria<R>): Promise<Stored<R>[]> {
    return this.#reader.find(lookup, criteria);
  }

  commit(writes: readonly Write[]): Promise<void> {
    return this.#commits.commit(writes);
  }

  async snapshot<T>(read: (reader: StoreReader) => Promise<T>): Promise<T> {
    const database = await asPromise(() => new Database(this.file, { readonly: true }));
    try {
      // A transaction takes its snapshot with its first read.
      await asPromise(() => database.exec(`begin; ${READ_FORMAT}`));
      return await read(new SqliteConnection(database));
    } finally {
      database.close();
    }
  }

  migrate(tell?: Tell): Promise<number> {
    this.#reader.makeWayFor();
    const { database } = this.#connection;
    const currentVersion = (): number =>
      database.prepare('select 1 from sqlite_schema where name = ?').get(FORMAT_TABLE)
        ? (database.prepare(READ_FORMAT).pluck().get() as number)
        : 0;
    // The version is read again under the lock, since another process may have been migrating.
    const migrate = database.transaction(() => {
      const version = currentVersion();
      const statements = migrationFrom(version, SQLITE_DIALECT);
      if (version > 0 && statements.length > 0) {
        const copy = keepCopy(this.file, version);
        tell?.(`The database from before this upgrade is kept at ${copy}. Delete it once all is well.`);
      }
      for (const statement of statements) database.exec(statement);
      return version;
    });
    return asPromise(() => {
      database.pragma(`busy_timeout = ${MIGRATING_TIMEOUT_MS}`);
      const version = currentVersion() === FORMAT_VERSION ? FORMAT_VERSION : migrate.immediate();
      database.pragma(`busy_timeout = ${SERVING_TIMEOUT_MS}`);
      return version;
    });
  }

  /** The write-ahead log holds earlier copies of pages. It can be emptied only while nobody reads a snapshot. */
  override async wipeOldVersions(): Promise<void> {
    const { database } = this.#connection;
    for (let tries = 0; tries < CHECKPOINT_TRIES; tries++) {
      this.#reader.makeWayFor();
      const busy = await asPromise(() => database.pragma('wal_checkpoint(truncate)', { simple: true }));
      if (!busy) return;
      await pause(CHECKPOINT_PAUSE_MS);
    }
    throw storeUnavailable(new Error('A checkpoint was kept waiting.'), 'error.store.beingRead');
  }

  close(): Promise<void> {
    this.#reader.makeWayFor();
    return asPromise(() => void this.#connection.database.close());
  }
}

function open(file: string): Database.Database {
  try {
    mkdirSync(dirname(file), { recursive: true });
    createPrivately(file);
    const database = new Database(file, { timeout: OPENING_TIMEOUT_MS });
    database.pragma('journal_mode = wal');
    database.pragma('synchronous = full');
    database.pragma('foreign_keys = on');
    // Overwrites what is deleted, so that an erased person does not live on in free pages.
    database.pragma('secure_delete = on');
    database.pragma('temp_store = memory');
    // 100 MB of log between checkpoints: a page that many commits change is then copied back once.
    database.pragma('wal_autocheckpoint = 25000');
    return database;
  } catch (error) {
    const message = `Cannot open the database at ${file} (${(error as Error).message}). Check SPOTTER_DATABASE, and that its folder is writable.`;
    throw new OperatorError('unavailable', 'store-unavailable', message);
  }
}

/** It holds password hashes. A file that exists is not opened: closing it would drop this process's locks on it. */
function createPrivately(file: string): void {
  try {
    closeSync(openSync(file, 'wx', 0o600));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    accessSync(file, constants.R_OK | constants.W_OK);
  }
}
