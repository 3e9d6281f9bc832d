import { hash } from 'node:crypto';
import { type Idempotency, keyReused } from '../../app/idempotency.js';
import type { ChangeSet } from './change-set.js';
import { idempotencyTable } from './idempotency.table.js';

const digest = (value: unknown): string => hash('sha256', JSON.stringify(value, inKeyOrder), 'hex');

/** The record is read first and stored in the command's own commit, so of parallel repeats exactly one acts. */
export async function atMostOnce<T>(
  changes: ChangeSet,
  { scope, key, request, lifetime }: Idempotency,
  decide: () => T | Promise<T>,
): Promise<T> {
  const id = digest([scope, key]);
  const requestHash = digest(request);
  const earlier = await changes.read(idempotencyTable, id);
  if (earlier && changes.now < (earlier.expiresAt ?? Infinity)) {
    if (earlier.requestHash !== requestHash) throw keyReused();
    return earlier.result as T;
  }

  const result = await decide();
  const expiresAt = lifetime === undefined ? undefined : changes.now + lifetime;
  changes.put(idempotencyTable, { id, requestHash, result, expiresAt });
  return result;
}

/** The order in which a client wrote the fields does not make another request. */
function inKeyOrder(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
