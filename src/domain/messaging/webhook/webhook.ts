import { conflict, invalidField } from '../../errors.js';
import type { PastEvent } from '../../events/event.js';
import type { Instant } from '../../time/instant.js';
import { isWebhookEventType, WEBHOOK_EVENT_TYPES, type WebhookEventType } from './event-types.js';

export const MAX_URL_LENGTH = 2000;

/** Each event is stored once more for every webhook that wants it. */
const MAX_WEBHOOKS = 20;

export interface WebhookState {
  readonly uuid: string;
  readonly url: string;
  /** Without a list, every type. */
  readonly events?: readonly WebhookEventType[];
  /** Kept as it is, unlike a token, because signing needs it. */
  readonly secret: string;
  readonly createdAt: Instant;
}

export interface WebhookEvent {
  readonly type: 'webhook.created' | 'webhook.deleted';
  readonly data: { webhookUuid: string };
}

/** A URL that is told of events. It never changes: it is registered, and deleted. */
export class Webhook {
  readonly #events: WebhookEvent[] = [];

  private constructor(readonly state: WebhookState) {}

  static register(details: Omit<WebhookState, 'createdAt'>, registered: number, now: Instant): Webhook {
    assertRoomForWebhook(registered);
    const webhook = new Webhook({ ...details, createdAt: now });
    webhook.#events.push({ type: 'webhook.created', data: { webhookUuid: details.uuid } });
    return webhook;
  }

  static restore(state: WebhookState): Webhook {
    return new Webhook(state);
  }

  get events(): readonly WebhookEvent[] {
    return this.#events;
  }

  delete(): void {
    this.#events.push({ type: 'webhook.deleted', data: { webhookUuid: this.state.uuid } });
  }
}

export interface WebhookRepository {
  count(): Promise<number>;
  add(webhook: Webhook): void;
  remove(uuid: string, beforehand: (webhook: Webhook) => void): Promise<void>;
}

export function validWebhookUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href.length > MAX_URL_LENGTH) {
    throw invalidField('error.webhook.badUrl', { field: 'url', maximum: MAX_URL_LENGTH });
  }
  if (url.username || url.password) {
    throw invalidField('error.webhook.credentialsInUrl', { field: 'url' });
  }
  return url.href;
}

export function validEventTypes(types: readonly string[] | undefined): WebhookEventType[] | undefined {
  if (types === undefined) return undefined;
  if (types.length === 0 || !types.every(isWebhookEventType)) {
    throw invalidField('error.webhook.badEvents', {
      field: 'events',
      events: WEBHOOK_EVENT_TYPES.join(', '),
    });
  }
  return WEBHOOK_EVENT_TYPES.filter((type) => types.includes(type));
}

export function assertRoomForWebhook(count: number): void {
  if (count < MAX_WEBHOOKS) return;
  throw conflict('too-many-webhooks', 'error.webhook.tooMany', { maximum: MAX_WEBHOOKS });
}

export function wantsEvent(
  { uuid, events, createdAt }: Omit<WebhookState, 'secret'>,
  event: PastEvent,
): boolean {
  // Uuids rise with time, so they settle which came first within one millisecond.
  const isNew = event.at === createdAt ? event.uuid > uuid : event.at > createdAt;
  return isNew && isWebhookEventType(event.type) && (events?.includes(event.type) ?? true);
}
