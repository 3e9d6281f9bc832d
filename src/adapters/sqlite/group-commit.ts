import { VersionConflict, type Write } from '../store/store.js';
import type { CachedReader } from './cached-reader.js';
import { explained, sqliteCode, type SqliteConnection } from './sqlite-connection.js';

const LOCK_RETRY_MS = 2;
const MAX_LOCK_RETRIES = 2500;

interface Waiting {
  readonly writes: readonly Write[];
  readonly resolve: () => void;
  readonly reject: (error: Error) => void;
}

/**
 * Waiting for the disk is most of a commit's cost, so the commits of one turn of the event loop share
 * one transaction. Each has its own savepoint, and none is acknowledged before all are on disk.
 */
export class GroupCommit {
  #waiting: Waiting[] = [];

  constructor(
    private readonly connection: SqliteConnection,
    private readonly reader: CachedReader,
  ) {}

  commit(writes: readonly Write[]): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#waiting.push({ writes, resolve, reject }) === 1) setImmediate(() => this.#flush(0));
    });
  }

  #flush(lockRetries: number): void {
    const group = this.#waiting;
    let failures: (Error | undefined)[];
    try {
      for (const { writes } of group) this.reader.makeWayFor(writes);
      this.connection.run('begin immediate');
      failures = group.map(({ writes }) => this.#apply(writes));
      this.connection.run('commit');
    } catch (error) {
      if (this.connection.database.inTransaction) this.connection.run('rollback');
      // The command line may be writing. SQLite's own wait would stop the event loop, and all reads with it.
      if (sqliteCode(error).startsWith('SQLITE_BUSY') && lockRetries < MAX_LOCK_RETRIES) {
        setTimeout(() => this.#flush(lockRetries + 1), LOCK_RETRY_MS);
        return;
      }
      failures = group.map(() => explained(error));
    }

    this.#waiting = [];
    group.forEach(({ resolve, reject }, at) => {
      const failure = failures[at];
      if (failure) reject(failure);
      else resolve();
    });
  }

  /** Returns what failed this commit alone, and throws what fails the whole group. */
  #apply(writes: readonly Write[]): Error | undefined {
    let failure: Error | undefined;
    this.connection.run('savepoint command');
    try {
      if (!writes.every((write) => this.connection.apply(write))) failure = new VersionConflict();
    } catch (error) {
      if (explained(error) !== error || !this.connection.database.inTransaction) throw error;
      failure = error as Error;
    }
    if (failure) this.connection.run('rollback to command');
    this.connection.run('release command');
    return failure;
  }
}
