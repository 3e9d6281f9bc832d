import { setTimeout as pause } from 'node:timers/promises';
import type { Clock } from '../../app/clock.js';
import { KeyedMutex } from '../../app/keyed-mutex.js';
import type { Work } from '../../app/unit-of-work.js';
import { DomainError } from '../../domain/errors.js';
import { atMostOnce } from './at-most-once.js';
import { ChangeSet } from './change-set.js';
import { isOutage, type Store, storeUnavailable, VersionConflict, type Write } from './store.js';
import type { Table } from './table.js';

const MAX_ATTEMPTS = 100;
const ATTEMPTS_WITHOUT_PAUSE = 3;
const MAX_PAUSE_MS = 50;

const RETRY = Symbol('retry');

/** Optimistic: an attempt reads and decides without locks, and its commit holds only if what it read still stands. */
export class TransactionRunner {
  /** In an outage, the commands that wait for a lock would otherwise wait out one time-out after another. */
  readonly #locks = new KeyedMutex(isOutage);
  readonly #listeners: ((writes: readonly Write[]) => void)[] = [];

  constructor(
    readonly store: Store,
    private readonly clock: Clock,
    private readonly tables: readonly Table<unknown>[],
  ) {}

  /** `listener` is told of every commit that may have happened, before its command is answered. */
  afterCommit(listener: (writes: readonly Write[]) => void): void {
    this.#listeners.push(listener);
  }

  run<T>(work: Work, attempt: (changes: ChangeSet) => T | Promise<T>): Promise<T> {
    return this.#locks.run(work.lock, async () => {
      for (let attempts = 1; attempts <= MAX_ATTEMPTS; attempts++) {
        const result = await this.#attempt(work, attempt);
        if (result !== RETRY) return result;
        // A random pause keeps two replicas from colliding in step.
        if (attempts >= ATTEMPTS_WITHOUT_PAUSE)
          await pause(Math.random() * Math.min(attempts * 2, MAX_PAUSE_MS));
      }
      throw storeUnavailable(new VersionConflict(), 'error.store.busy');
    });
  }

  async #attempt<T>(work: Work, attempt: (changes: ChangeSet) => T | Promise<T>): Promise<T | typeof RETRY> {
    const changes = new ChangeSet(this.store, this.clock.now(), work.actor, this.tables);
    const decide = (): T | Promise<T> => attempt(changes);
    const idempotency = work.dryRun ? undefined : work.idempotency;
    let result: T;
    try {
      result = await (idempotency ? atMostOnce(changes, idempotency, decide) : decide());
    } catch (error) {
      if (error instanceof DomainError && error.kind === 'unavailable') throw error;
      // Reads are not one snapshot, so a refusal may rest on a mix of two moments.
      if (await changes.stillStands()) throw error;
      return RETRY;
    }

    if (work.dryRun) return result;
    const writes = changes.writes();
    if (writes.every(({ kind }) => kind === 'touch')) return (await changes.stillStands()) ? result : RETRY;
    try {
      await this.store.commit(writes);
      return result;
    } catch (error) {
      if (error instanceof VersionConflict) return RETRY;
      throw error;
    } finally {
      for (const listener of this.#listeners) listener(writes);
    }
  }
}
