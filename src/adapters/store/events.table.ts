import { newUuid } from '../../app/new-uuid.js';
import type { Actor } from '../../domain/actor.js';
import type { DomainEvent } from '../../domain/events/event.js';
import type { Instant } from '../../domain/time/instant.js';
import { Table } from './table.js';

export interface EventRow {
  readonly uuid: string;
  readonly type: string;
  readonly at: Instant;
  readonly actorKind: Actor['kind'];
  readonly actorUuid?: string;
  readonly userUuid?: string;
  readonly trainerUuid?: string;
  readonly trainingUuid?: string;
  readonly classUuid?: string;
  /** The actor again, if the event is not about them. Most bookings have none, and so stay out of its index. */
  readonly thirdPartyUuid?: string;
  readonly data?: object;
}

export const eventsTable = new Table<EventRow>('events', 'uuid', {
  uuid: 'text',
  type: 'text',
  at: 'instant',
  actorKind: 'text',
  actorUuid: 'text',
  userUuid: 'text',
  trainerUuid: 'text',
  trainingUuid: 'text',
  classUuid: 'text',
  thirdPartyUuid: 'text',
  data: 'json',
});

/** Search for a training's events together with its attendee: SQL has no index by training, to keep booking quick. */
export const eventsNewestFirst = eventsTable.lookup('at', {
  filters: ['userUuid', 'trainerUuid', 'thirdPartyUuid', 'trainingUuid'],
  descending: true,
});

export function eventRow(event: DomainEvent, actor: Actor, at: Instant): EventRow {
  const actorUuid = actor.kind === 'system' || actor.kind === 'visitor' ? undefined : actor.uuid;
  const row: EventRow = { uuid: newUuid(), at, actorKind: actor.kind, actorUuid, ...event };
  return [undefined, row.userUuid, row.trainerUuid].includes(actorUuid)
    ? row
    : { ...row, thirdPartyUuid: actorUuid };
}

/** A row of its own, so that the event never has to change. */
export const outboxTable = new Table<{ eventUuid: string }>('outbox', 'eventUuid', { eventUuid: 'text' });
