import type { Instant } from '../../domain/time/instant.js';
import { Table } from './table.js';

export interface IdempotencyRow {
  /** A hash of the key and of whose it is. */
  readonly id: string;
  readonly requestHash: string;
  readonly result?: unknown;
  readonly expiresAt?: Instant;
}

export const idempotencyTable = new Table<IdempotencyRow>('idempotency_keys', 'id', {
  id: 'text',
  requestHash: 'text',
  result: 'json',
  expiresAt: 'instant',
});

export const idempotencyByExpiry = idempotencyTable.lookup('expiresAt');
