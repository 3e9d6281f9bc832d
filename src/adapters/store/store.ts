import { DomainError, OperatorError } from '../../domain/errors.js';
import { message, type PlainKey } from '../../domain/message.js';
import type { Column, Lookup, Row, Table } from './table.js';

/** The version of the stored data that this release writes. */
export const FORMAT_VERSION = 2;

/** Passes on what whoever runs Spotter should know about an upgrade. */
export type Tell = (note: string) => void;

/** Changes with every write to a row. Only the store that gave it can read meaning into it. */
export type Version = number | string;

export interface Stored<R> {
  readonly row: R;
  readonly version: Version;
}

export type Scalar = string | number | boolean;

/** A place in a lookup's order: the value that it is ordered by, and the row's key. */
export type Position = readonly [value: string | number, key: string];

export interface Criteria<R> {
  /** Only the lookup's filters. A list means "any of these". */
  readonly where?: Partial<Record<Column<R>, Scalar | readonly Scalar[]>>;
  /** Bounds on the lookup's order: `from` is included, `to` is not. */
  readonly from?: string | number;
  readonly to?: string | number;
  readonly after?: Position;
  readonly limit: number;
}

/** An insert holds if the row is absent; the others, if it still has `version`. A touch only raises that. */
export type Write = { readonly table: Table<unknown>; readonly key: string } & (
  | { readonly kind: 'insert'; readonly row: Row }
  | { readonly kind: 'update'; readonly row: Row; readonly version: Version }
  | { readonly kind: 'touch' | 'delete'; readonly version: Version }
);

/** Text is ordered by its UTF-8 bytes, and a column with no value reads as `undefined`. */
export interface StoreReader {
  /** One answer per key, in the same order. */
  get<R>(table: Table<R>, keys: readonly string[]): Promise<(Stored<R> | undefined)[]>;
  find<R>(lookup: Lookup<R>, criteria: Criteria<R>): Promise<Stored<R>[]>;
}

/**
 * All that a database has to do. The unit of work, the repositories and the read models are written once,
 * above this. A store that cannot be reached throws `storeUnavailable`.
 */
export abstract class Store implements StoreReader {
  abstract get<R>(table: Table<R>, keys: readonly string[]): Promise<(Stored<R> | undefined)[]>;
  abstract find<R>(lookup: Lookup<R>, criteria: Criteria<R>): Promise<Stored<R>[]>;
  /** Applies all of `writes` durably, or none. Throws `VersionConflict` if one of them does not hold. */
  abstract commit(writes: readonly Write[]): Promise<void>;
  /** Reads that all see the store as it was at one moment. */
  abstract snapshot<T>(read: (reader: StoreReader) => Promise<T>): Promise<T>;
  /**
   * Gives the store the tables and columns of `FORMAT_VERSION`, and returns the version it had: 0 if it is new.
   * `migrateRows` does the rest, in the same way for every store.
   */
  abstract migrate(tell?: Tell): Promise<number>;
  abstract close(): Promise<void>;

  /** Overwrites what the store's own files still hold of changed and deleted rows. A database server does not let us. */
  wipeOldVersions(): Promise<void> {
    return Promise.resolve();
  }
}

export class VersionConflict extends Error {
  constructor() {
    super('A row changed after it was read.');
  }
}

/** The cause is for the log: it may name hosts and files, which are no business of the caller's. */
export function storeUnavailable(cause: unknown, why: PlainKey = 'error.store.unreachable'): DomainError {
  const error = new DomainError('unavailable', 'store-unavailable', message(why));
  error.cause = cause;
  return error;
}

/** Whether the store itself is in trouble, as opposed to one command's losing too many races. */
export function isOutage(error: unknown): error is DomainError {
  return (
    error instanceof DomainError &&
    error.slug === 'store-unavailable' &&
    !(error.cause instanceof VersionConflict)
  );
}

/** For whoever starts Spotter, who needs the cause. A refusal such as `store-too-new` says enough as it is. */
export function cannotOpen(what: string, error: unknown, advice: string): DomainError {
  if (error instanceof DomainError && !isOutage(error)) return error;
  const cause = (isOutage(error) ? error.cause : error) as Error;
  return new OperatorError(
    'unavailable',
    'store-unavailable',
    `Cannot open ${what} (${cause.message}). ${advice}`,
  );
}

/** Firestore's limit. Every store holds to it, so that a search which works on one works on all. */
const MAX_ALTERNATIVES = 30;

/** Indexes are made for the declared lookups, so any other search would be a scan, or refused by Firestore. */
export function assertDeclared(lookup: Lookup<unknown>, { where = {} }: Criteria<Row>): void {
  const { table, filters, orderBy } = lookup;
  if (lookup !== table.byKey && !table.lookups.includes(lookup)) {
    throw new Error(`${table.name} declares no such lookup by ${orderBy.name}`);
  }
  let alternatives = 1;
  for (const name in where) {
    const wanted = where[name];
    if (wanted !== undefined && !filters.includes(name)) {
      throw new Error(`The lookup of ${table.name} by ${orderBy.name} declares no filter on ${name}`);
    }
    if (typeof wanted === 'object') alternatives *= wanted.length;
  }
  if (alternatives > MAX_ALTERNATIVES) {
    throw new Error(`A search of ${table.name} may have at most ${MAX_ALTERNATIVES} combinations of values`);
  }
}

export function assertKnownFormat(version: number): void {
  if (version <= FORMAT_VERSION) return;
  throw new OperatorError(
    'conflict',
    'store-too-new',
    `The store has format version ${version}, from a newer Spotter. This one reads up to ${FORMAT_VERSION}: upgrade it.`,
  );
}
