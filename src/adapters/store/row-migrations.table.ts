import { Table } from './table.js';

export interface RowMigrationProgress {
  readonly name: string;
  /** The rows up to this key are migrated. */
  readonly lastKey?: string;
  readonly done: boolean;
}

/** A migration with no row here has not begun. Backups hold this table, so an older one shows what it lacks. */
export const rowMigrationsTable = new Table<RowMigrationProgress>('row_migrations', 'name', {
  name: 'text',
  lastKey: 'text',
  done: 'boolean',
});
