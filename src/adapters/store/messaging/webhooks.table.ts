import type { WebhookState } from '../../../domain/messaging/webhook/webhook.js';
import { Table } from '../table.js';

export const webhooksTable = new Table<WebhookState>('webhooks', 'uuid', {
  uuid: 'text',
  url: 'text',
  events: 'json',
  secret: 'text',
  createdAt: 'instant',
});

export const webhooksWithoutSecrets = webhooksTable.omit('secret');
