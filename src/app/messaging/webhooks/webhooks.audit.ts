import type { WebhookEvent } from '../../../domain/messaging/webhook/webhook.js';
import { AuditWording, type Wording } from '../../audit-wording.js';

export class WebhooksWording extends AuditWording {
  readonly sentences: Wording<WebhookEvent> = {
    'webhook.created': (_, say) => `${say.actor} added a webhook.`,
    'webhook.deleted': (_, say) => `${say.actor} deleted a webhook.`,
  };
}
