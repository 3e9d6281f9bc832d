import type { WebhookState } from '../../../domain/messaging/webhook/webhook.js';
import type { Page, ValidPageRequest } from '../../paging.js';

export type ListedWebhook = Omit<WebhookState, 'secret'>;

export abstract class WebhooksReadModel {
  abstract get(uuid: string): Promise<WebhookState | undefined>;
  /** Oldest first. */
  abstract list(page: ValidPageRequest): Promise<Page<ListedWebhook>>;
}
