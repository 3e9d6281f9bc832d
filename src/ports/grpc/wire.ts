import type { Metadata } from '@grpc/grpc-js';
import { invalidField, notFound } from '../../domain/errors.js';
import { FIRST_INSTANT, type Instant, LAST_INSTANT } from '../../domain/time/instant.js';
import { parseUuid } from '../parse-uuid.js';

/** An `int64` arrives as text, since not every one fits a number. Those that do not are far past every limit. */
export type Int64 = string;

export interface Timestamp {
  readonly seconds: Int64;
  readonly nanos: number;
}

export function readInstant(field: string, timestamp: Timestamp | null): Instant {
  if (!timestamp) throw invalidField('error.field.required', { field });
  const { seconds, nanos } = timestamp;
  const instant = Number(seconds) * 1000 + Math.floor(nanos / 1e6);
  if (nanos < 0 || nanos >= 1e9 || instant < FIRST_INSTANT || instant > LAST_INSTANT) {
    throw invalidField('error.time.badTimestamp', { field });
  }
  return instant;
}

/** A string that was left out arrives as an empty one. */
export function readUuid(thing: 'user' | 'trainer', id: string): string {
  if (id === '') throw invalidField('error.field.required', { field: `${thing}_id` });
  const uuid = parseUuid(id);
  if (!uuid) throw notFound(thing);
  return uuid;
}

export function readHeader(metadata: Metadata, name: string): string | undefined {
  return metadata.get(name)[0]?.toString();
}
