import { Injectable } from '@nestjs/common';
import { wantsEvent } from '../../../domain/messaging/webhook/webhook.js';
import { type EventBatch, EventSubscriber } from '../../event-subscriber.js';
import { validPage } from '../../paging.js';
import type { Transaction } from '../../unit-of-work.js';
import { queueDeliveries } from '../deliveries/channel.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';
import { WebhooksReadModel } from './webhooks.read-model.js';

@Injectable()
export class WebhookSubscriber extends EventSubscriber {
  constructor(
    private readonly unitOfWork: MessagingUnitOfWork,
    private readonly webhooks: WebhooksReadModel,
  ) {
    super();
  }

  async handle(batch: EventBatch, begun: Transaction): Promise<void> {
    const { items: webhooks } = await this.webhooks.list(validPage({}));
    if (webhooks.length === 0) return;
    const transaction = this.unitOfWork.join(begun);
    for (const event of await batch()) {
      const uuids = webhooks.filter((webhook) => wantsEvent(webhook, event)).map(({ uuid }) => uuid);
      queueDeliveries(transaction, 'webhook', event, uuids);
    }
  }
}
