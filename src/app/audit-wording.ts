import type { DomainEvent } from '../domain/events/event.js';
import type { Instant } from '../domain/time/instant.js';

/** What a sentence about one event is made from. */
export interface AuditContext {
  /** Who did it, fit to begin a sentence. */
  readonly actor: string;
  readonly isActor: (uuid: string) => boolean;
  /** Of a person, a class or a training type. */
  readonly name: (uuid: string) => string;
  /** "Ana's", or "their" if Ana did it herself. */
  readonly whose: (uuid: string) => string;
  readonly time: (instant: Instant) => string;
  /** "through Fri 5 Mar 2027", or "until" a time of day. */
  readonly expiry: (expiresAt: Instant) => string;
}

/** A sentence for every type of event in `Event`. One that is missing does not compile. */
export type Wording<Event extends DomainEvent> = {
  readonly [Type in Event['type']]: (event: Event & { readonly type: Type }, say: AuditContext) => string;
};

/** A context puts its events into the audit log by listing classes that extend this among its providers. */
export abstract class AuditWording {
  abstract readonly sentences: Readonly<Record<string, (event: never, say: AuditContext) => string>>;
}

const LIST = new Intl.ListFormat('en-GB');

export const inWords = (items: readonly string[]): string => LIST.format(items);

const FIELD_NAMES: Record<string, string> = {
  displayName: 'name',
  durationMinutes: 'duration',
  bufferMinutes: 'buffer',
  credits: 'cost',
  active: 'availability',
  freeCancelHours: 'free cancellation period',
  lateCancelBonus: 'late cancellation bonus',
  bookingHorizonWeeks: 'booking horizon',
  minNoticeMinutes: 'minimum notice',
  reminderHours: 'reminder time',
  selfSignUp: 'sign-up setting',
};

export const fieldsInWords = (fields: readonly string[]): string =>
  inWords(
    fields.map(
      (field) => FIELD_NAMES[field] ?? field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`),
    ),
  );
