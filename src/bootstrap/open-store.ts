import { isBeingRestored } from '../adapters/backup/unfinished-restore.js';
import { migrateRows, pendingMigrations } from '../adapters/store/schema/migrate-rows.js';
import type { Store, Tell } from '../adapters/store/store.js';
import type { DatabaseSettings } from './settings/database-settings.js';

/** Each store's code is loaded only when it is the one chosen. */
export async function openStore(database: DatabaseSettings): Promise<Store> {
  switch (database.kind) {
    case 'sqlite': {
      const { SqliteStore } = await import('../adapters/sqlite/sqlite-store.js');
      return new SqliteStore(database.file);
    }
    case 'postgres': {
      const { PostgresStore } = await import('../adapters/postgres/postgres-store.js');
      return new PostgresStore(database.url);
    }
    case 'firestore': {
      const { FirestoreStore } = await import('../adapters/firestore/firestore-store.js');
      return new FirestoreStore(database);
    }
  }
}

export interface MigratedStore {
  readonly store: Store;
  /** The format version that it had, and whether rows were left to migrate, as after an interruption. */
  readonly from: number;
  readonly rowsMigrated: boolean;
}

export async function openMigratedStore(
  database: DatabaseSettings,
  tell: Tell = () => undefined,
): Promise<MigratedStore> {
  const store = await openStore(database);
  try {
    const from = await store.migrate(tell);
    const pending = await pendingMigrations(store);
    // A restore migrates its own rows, once they are all there.
    const rowsMigrated = pending.length > 0 && !(await isBeingRestored(store));
    if (rowsMigrated) await migrateRows(store, pending, { now: Date.now(), tell });
    return { store, from, rowsMigrated };
  } catch (error) {
    await store.close();
    throw error;
  }
}
