import type { WebhookState } from '../../../domain/messaging/webhook/webhook.js';
import type { Instant } from '../../../domain/time/instant.js';

export interface WebhookMessage {
  /** The same for every attempt, so that the receiver can drop a repeat. */
  readonly id: string;
  readonly sentAt: Instant;
  readonly body: string;
}

export abstract class WebhookSender {
  abstract newSecret(): string;
  /** Whether `url` leads, as far as can be told now, to an address that nothing may be sent to. */
  abstract isOffLimits(url: string): Promise<boolean>;
  /** Throws `NotDelivered` unless the receiver accepts it. */
  abstract send(
    to: Pick<WebhookState, 'url' | 'secret'>,
    message: WebhookMessage,
    signal: AbortSignal,
  ): Promise<void>;
}
