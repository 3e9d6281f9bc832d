import type { PastEvent } from '../domain/events/event.js';
import type { Transaction } from './unit-of-work.js';

/** New events, oldest first. They are read only if a subscriber asks for them. */
export type EventBatch<Event extends PastEvent = PastEvent> = () => Promise<readonly Event[]>;

/**
 * Does what follows from stored events, after the commit that caused them and whichever process made it.
 * To subscribe, list a class that extends this among a module's providers.
 */
export abstract class EventSubscriber {
  /**
   * What it stores through `transaction` is committed together with the batch's leaving the outbox, so no event is
   * missed. It may be given a batch again, and therefore calls nobody: it stores its intent, as a delivery does.
   */
  abstract handle(batch: EventBatch, transaction: Transaction): Promise<void>;
}
