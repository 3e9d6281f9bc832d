import type { Actor } from '../domain/actor.js';
import { DomainError, invalidField } from '../domain/errors.js';
import { message } from '../domain/message.js';
import { DAY } from '../domain/time/durations.js';

const MAX_KEY_LENGTH = 255;

/** Makes a repeat of a command do nothing, and get the first success's result. */
export interface Idempotency {
  /** Whose key it is. */
  readonly scope: string;
  readonly key: string;
  /** What was asked. The same key with another request is a mistake. */
  readonly request: unknown;
  /** Without one, the key is kept forever. */
  readonly lifetime?: number;
}

export function oncePerCaller(
  actor: Actor,
  key: string | undefined,
  request: unknown,
): Idempotency | undefined {
  if (key === undefined) return undefined;
  return { scope: `caller:${actor.uuid}`, key: validKey(key), request, lifetime: DAY };
}

/** Payment providers retry for days, and not always with the same credentials. */
export function oncePerAccount(
  userUuid: string,
  key: string | undefined,
  request: unknown,
): Idempotency | undefined {
  return key === undefined ? undefined : { scope: `account:${userUuid}`, key: validKey(key), request };
}

export function keyReused(): DomainError {
  return new DomainError('key-reused', 'idempotency-key-reused', message('error.request.keyReused'));
}

function validKey(key: string): string {
  if (key === '' || key.length > MAX_KEY_LENGTH) {
    throw invalidField('error.field.length', { field: 'Idempotency-Key', maximum: MAX_KEY_LENGTH });
  }
  return key;
}
