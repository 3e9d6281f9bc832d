import type { PastEvent } from '../../../domain/events/event.js';
import { type ChannelName, type Delivery, newDelivery } from '../../../domain/messaging/delivery/delivery.js';
import type { NewsEvent } from '../../../domain/messaging/news.js';
import { newUuid } from '../../new-uuid.js';
import type { MessagingTransaction } from '../messaging.unit-of-work.js';

/** A way out for messages. Storing, claiming and retrying them is the same for all. */
export abstract class Channel {
  abstract readonly name: ChannelName;

  /**
   * Returns when the message has arrived, or is no longer worth sending. Throws `NotDelivered` to be tried again.
   * `signal` says that the attempt has been given up, and that its connection should be closed.
   */
  abstract send(delivery: Delivery, event: NewsEvent | undefined, signal: AbortSignal): Promise<void>;
}

/** Its message is stored, logged and shown to admins, so it must hold no address, name or secret. */
export class NotDelivered extends Error {}

/** Stores a delivery of `event` to each recipient: a person for mail, and otherwise a webhook. */
export function queueDeliveries(
  { deliveries, now }: MessagingTransaction,
  channel: ChannelName,
  event: PastEvent,
  recipientUuids: readonly string[],
): void {
  const message = { channel, topic: event.type, eventUuid: event.uuid };
  for (const recipientUuid of recipientUuids)
    deliveries.save(newDelivery(newUuid(), { ...message, recipientUuid }, now));
}
