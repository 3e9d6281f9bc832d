import { randomUUID } from 'node:crypto';
import { OperatorError } from '../../domain/errors.js';
import { usersTable } from '../store/identity/users.table.js';
import { getRow } from '../store/reading.js';
import { THE_RESTORE, unfinishedRestoreTable } from '../store/restores.table.js';
import { type Store, type StoreReader, VersionConflict, type Write } from '../store/store.js';

const MARK = { table: unfinishedRestoreTable, key: THE_RESTORE };

export async function isBeingRestored(reader: StoreReader): Promise<boolean> {
  return (await getRow(reader, unfinishedRestoreTable, THE_RESTORE)) !== undefined;
}

export async function assertWhole(reader: StoreReader): Promise<void> {
  if (!(await isBeingRestored(reader))) return;
  throw new OperatorError(
    'conflict',
    'restore-unfinished',
    'A restore into this store has not finished. If it was interrupted, run `spotter restore` again.',
  );
}

/**
 * A studio is too large for one commit, so the store is marked until the last. Every commit depends on
 * the mark, so a restore that starts later stops this one instead of mixing its records in.
 */
export class UnfinishedRestore {
  readonly #runUuid = randomUUID();

  constructor(private readonly store: Store) {}

  /** Takes a store that has no people, or only those of an interrupted restore. */
  async begin(): Promise<void> {
    const [earlier] = await this.store.get(unfinishedRestoreTable, [THE_RESTORE]);
    if (!earlier && (await this.store.find(usersTable.byKey, { limit: 1 })).length > 0) {
      throw new OperatorError(
        'conflict',
        'store-not-empty',
        'The store already has people, and a restore needs an empty one. Point SPOTTER_DATABASE at a new store.',
      );
    }
    const row = { id: THE_RESTORE, runUuid: this.#runUuid };
    await this.#commit([
      earlier ? { ...MARK, kind: 'update', row, version: earlier.version } : { ...MARK, kind: 'insert', row },
    ]);
  }

  async write(writes: readonly Write[]): Promise<void> {
    await this.#commit([await this.#onOwnMark('touch'), ...writes]);
  }

  async finish(): Promise<void> {
    await this.#commit([await this.#onOwnMark('delete')]);
  }

  async #onOwnMark(kind: 'touch' | 'delete'): Promise<Write> {
    const [mark] = await this.store.get(unfinishedRestoreTable, [THE_RESTORE]);
    if (mark?.row.runUuid !== this.#runUuid) throw disturbed();
    return { ...MARK, kind, version: mark.version };
  }

  async #commit(writes: readonly Write[]): Promise<void> {
    try {
      await this.store.commit(writes);
    } catch (error) {
      throw error instanceof VersionConflict ? disturbed() : error;
    }
  }
}

function disturbed(): OperatorError {
  return new OperatorError(
    'conflict',
    'restore-disturbed',
    'Something else is writing to the store. Stop every server and other restore on it, and restore again.',
  );
}
