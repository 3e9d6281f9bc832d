import { message } from '../../../domain/message.js';
import type { WebhookEvent } from '../../../domain/messaging/webhook/webhook.js';
import { AuditWording, type Wording } from '../../audit-wording.js';

export class WebhooksWording extends AuditWording {
  readonly sentences: Wording<WebhookEvent> = {
    'webhook.created': (_, { actor }) => message('audit.webhook.created', { actor }),
    'webhook.deleted': (_, { actor }) => message('audit.webhook.deleted', { actor }),
  };
}
