import { SYSTEM } from '../../../domain/actor.js';
import type { Instant } from '../../../domain/time/instant.js';
import { ChangeSet } from '../change-set.js';
import { rowMigrationsTable } from '../row-migrations.table.js';
import { type Store, type Tell, VersionConflict, type Write } from '../store.js';
import { FORMAT_2_ROWS } from './002-rows.js';
import type { RowMigration } from './row-migration.js';
import { TABLES } from './tables.js';

/** Oldest first. One that has been released is never removed or renamed. */
const ROW_MIGRATIONS: readonly RowMigration[] = [...FORMAT_2_ROWS];
const NAMES = ROW_MIGRATIONS.map(({ name }) => name);

/** Small enough for one commit on every store, with what a migration adds for each row. */
const BATCH = 100;

export interface MigrationRun {
  readonly now: Instant;
  readonly tell: Tell;
  /** A restore commits under its own mark. */
  readonly commit?: (writes: readonly Write[]) => Promise<void>;
}

export async function pendingMigrations(store: Store): Promise<RowMigration[]> {
  const progress = await store.get(rowMigrationsTable, NAMES);
  return ROW_MIGRATIONS.filter((_, at) => !progress[at]?.row.done);
}

/**
 * Each batch is committed together with the progress. So a run that was interrupted carries on where it
 * stopped, and of two replicas that take the same batch, one commits it and the other goes on to the next.
 */
export async function migrateRows(
  store: Store,
  migrations: readonly RowMigration[],
  run: MigrationRun,
): Promise<void> {
  const { now, tell, commit = (writes) => store.commit(writes) } = run;
  for (const migration of migrations) {
    for (let done = false; !done;) {
      const changes = new ChangeSet(store, now, SYSTEM, TABLES);
      const batch = await nextBatch(migration, changes);
      if (!batch) break;
      try {
        await commit(changes.writes());
      } catch (error) {
        if (error instanceof VersionConflict) continue;
        throw error;
      }
      for (const note of batch.notes) tell(note);
      done = batch.done;
    }
  }
}

/** Makes every migration pending again. */
export async function forgetProgress(store: Store): Promise<void> {
  const stored = await store.get(rowMigrationsTable, NAMES);
  await store.commit(
    stored.flatMap((each): Write[] =>
      each ? [{ kind: 'delete', table: rowMigrationsTable, key: each.row.name, version: each.version }] : [],
    ),
  );
}

async function nextBatch(
  migration: RowMigration,
  changes: ChangeSet,
): Promise<{ done: boolean; notes: readonly string[] } | undefined> {
  const { name, table } = migration;
  const progress = await changes.read(rowMigrationsTable, name);
  if (progress?.done) return undefined;
  const lastKey = progress?.lastKey;
  const rows = await changes.find(table.byKey, {
    after: lastKey === undefined ? undefined : [lastKey, lastKey],
    limit: BATCH,
  });
  const notes = (await migration.migrate(rows, changes)) ?? [];
  const done = rows.length < BATCH;
  // A key may hold part of a name, so none is left behind.
  changes.put(rowMigrationsTable, { name, done, lastKey: done ? undefined : table.keyOf(rows.at(-1)) });
  return { done, notes };
}
