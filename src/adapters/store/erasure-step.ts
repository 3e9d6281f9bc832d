import { DELETE, type ErasureRule } from '../../domain/erasure.js';
import { positionOf } from './reading.js';
import {
  type Criteria,
  type Position,
  type Store,
  type Stored,
  storeUnavailable,
  VersionConflict,
  type Write,
} from './store.js';
import type { Lookup, Row, Table } from './table.js';

/** Small enough for one commit on every store, and for bookings to be answered in between. */
const BATCH = 200;
const MAX_ATTEMPTS = 20;

/** Finds an erased person's rows in one context's tables. What becomes of each is that context's domain's to say. */
export abstract class ErasureStep {
  abstract run(erasure: Erasure): Promise<void>;
}

/** Applies erasure rules for one person, in as many commits as it takes. */
export class Erasure {
  constructor(
    readonly store: Store,
    readonly userUuid: string,
  ) {}

  inRow<R>(table: Table<R>, key: string, rule: ErasureRule<R>): Promise<unknown> {
    return this.#apply(table, () => this.store.get(table, [key]), rule);
  }

  async inRows<R>(
    lookup: Lookup<R>,
    criteria: Omit<Criteria<R>, 'limit'>,
    rule: ErasureRule<R>,
  ): Promise<void> {
    let after: Position | undefined;
    do {
      const batch = { ...criteria, after, limit: BATCH };
      const last = (await this.#apply(lookup.table, () => this.store.find(lookup, batch), rule))[BATCH - 1];
      after = last && positionOf(lookup, last.row);
    } while (after);
  }

  /** One commit for the rows that `read` gives, which are read again if one of them changes meanwhile. */
  async #apply<R>(
    table: Table<R>,
    read: () => Promise<(Stored<R> | undefined)[]>,
    rule: ErasureRule<R>,
  ): Promise<Stored<R>[]> {
    for (let attempts = 0; attempts < MAX_ATTEMPTS; attempts++) {
      const found = (await read()).filter((stored) => stored !== undefined);
      const writes = found.flatMap((stored) => writeFor(table, stored, rule(stored.row, this.userUuid)));
      try {
        // In the order of keys, as every commit is, so that two cannot deadlock.
        if (writes.length > 0) await this.store.commit(writes.sort((a, b) => (a.key < b.key ? -1 : 1)));
        return found;
      } catch (error) {
        if (!(error instanceof VersionConflict)) throw error;
      }
    }
    throw storeUnavailable(new VersionConflict(), 'error.store.busy');
  }
}

function writeFor<R>(
  table: Table<R>,
  { row, version }: Stored<R>,
  left: ReturnType<ErasureRule<R>>,
): Write[] {
  if (left === undefined) return [];
  const place = { table, key: table.keyOf(row), version };
  return [left === DELETE ? { kind: 'delete', ...place } : { kind: 'update', row: left as Row, ...place }];
}
