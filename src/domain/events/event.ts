import type { Actor } from '../actor.js';
import type { Instant } from '../time/instant.js';

/**
 * What an aggregate records about a change. Events hold ids, times and amounts, never a name or a note,
 * so that they can be kept forever. The unit of work adds when it happened and who did it.
 */
export interface DomainEvent {
  readonly type: string;
  /** What it is about. Events are found by these, and any other id goes in `data`. */
  readonly userUuid?: string;
  readonly trainerUuid?: string;
  readonly trainingUuid?: string;
  readonly classUuid?: string;
  readonly data?: object;
}

/** An event as it is stored. */
export type PastEvent<Event extends DomainEvent = DomainEvent> = Event & {
  readonly uuid: string;
  readonly at: Instant;
  readonly actorKind: Actor['kind'];
  readonly actorUuid?: string;
};
