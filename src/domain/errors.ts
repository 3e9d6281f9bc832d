import { type Message, message, type MessageKey, type PlainKey, type ValuesOf } from './message.js';

/** Why a request was refused. Each port maps these to its own statuses. */
export type ErrorKind =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'key-reused'
  | 'too-large'
  | 'rate-limited'
  | 'unavailable';

export interface ErrorDetails {
  readonly [name: string]: unknown;
  /** The refusals that this one sums up. Their messages are translated together with its own. */
  readonly unavailable?: readonly { readonly message: Message }[];
}

/** A refusal that the caller can act on: `slug` is for programs, and `reason` for people, once a port has translated it. */
export class DomainError extends Error {
  constructor(
    readonly kind: ErrorKind,
    readonly slug: string,
    readonly reason: Message,
    readonly details?: ErrorDetails,
  ) {
    // For stack traces and logs.
    super(`${slug} (${reason.key})`);
  }

  withDetails(details: ErrorDetails): DomainError {
    return new DomainError(this.kind, this.slug, this.reason, details);
  }
}

/**
 * A refusal for whoever runs Spotter, about its settings, its store or its command line. Its `message` is English,
 * like the log. That may name hosts and files, so a caller of the API would only be told that something went wrong.
 */
export class OperatorError extends DomainError {
  constructor(kind: ErrorKind, slug: string, english: string) {
    super(kind, slug, message('error.server.fault'));
    this.message = english;
  }
}

/** The sentence begins with the field's name, so that a form can put its label there. */
export function invalidField<Key extends MessageKey>(
  key: Key,
  values: ValuesOf<Key>[0] & { field: string },
  slug = 'invalid-request',
): DomainError {
  return new DomainError('invalid', slug, { key, values }, { field: values.field });
}

export function forbidden(key: PlainKey): DomainError {
  return new DomainError('forbidden', 'forbidden', message(key));
}

/** Whatever the catalog has a sentence `error.notFound.THING` for. */
type Findable<Key = PlainKey> = Key extends `error.notFound.${infer Thing}` ? Thing : never;

export function notFound(thing: Findable): DomainError {
  return new DomainError('not-found', `${thing}-not-found`, message(`error.notFound.${thing}`));
}

export function conflict<Key extends MessageKey>(
  slug: string,
  key: Key,
  ...values: ValuesOf<Key>
): DomainError {
  return new DomainError('conflict', slug, message(key, ...values));
}

/** Whether asking again would get the same answer, as opposed to a fault or an outage. */
export function isRefusal(error: unknown): error is DomainError {
  return error instanceof DomainError && error.kind !== 'unavailable';
}
