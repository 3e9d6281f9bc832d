import { notFound } from '../../../domain/errors.js';
import { Webhook, type WebhookRepository } from '../../../domain/messaging/webhook/webhook.js';
import type { ChangeSet } from '../change-set.js';
import { findAll } from '../reading.js';
import { webhooksTable, webhooksWithoutSecrets } from './webhooks.table.js';

export class StoredWebhooks implements WebhookRepository {
  constructor(private readonly changes: ChangeSet) {}

  async count(): Promise<number> {
    return (await findAll(this.changes.reader, webhooksWithoutSecrets.byKey, {})).length;
  }

  add(webhook: Webhook): void {
    this.changes.put(webhooksTable, webhook.state);
    this.changes.record(webhook.events);
  }

  async remove(uuid: string, beforehand: (webhook: Webhook) => void): Promise<void> {
    const row = await this.changes.remove(webhooksTable, uuid);
    if (!row) throw notFound('webhook');
    const webhook = Webhook.restore(row);
    beforehand(webhook);
    this.changes.record(webhook.events);
  }
}
