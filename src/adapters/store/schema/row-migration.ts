import type { ChangeSet } from '../change-set.js';
import type { Table } from '../table.js';

/** A change to stored rows. It is written against `Store`, so it serves every database and the restore of a backup. */
export interface RowMigration<R = unknown> {
  /** Its progress is stored under this name, which therefore never changes. */
  readonly name: string;
  readonly table: Table<R>;
  /**
   * Gets each row of `table` once, in batches, with all of today's columns. It must leave alone a row that needs
   * nothing, since `spotter migrate --repeat` runs it again. Returns what the operator should be told.
   */
  migrate(rows: readonly R[], changes: ChangeSet): Promise<readonly string[] | void>;
}
