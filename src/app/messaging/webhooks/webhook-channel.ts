import { Injectable } from '@nestjs/common';
import type { Delivery } from '../../../domain/messaging/delivery/delivery.js';
import type { NewsEvent } from '../../../domain/messaging/news.js';
import { formatInstant } from '../../../domain/time/instant.js';
import { Clock } from '../../clock.js';
import { Channel } from '../deliveries/channel.js';
import { WebhookData } from './webhook-data.js';
import { WebhookSender } from './webhook-sender.js';
import { WebhooksReadModel } from './webhooks.read-model.js';

@Injectable()
export class WebhookChannel extends Channel {
  readonly name = 'webhook';

  constructor(
    private readonly webhooks: WebhooksReadModel,
    private readonly data: WebhookData,
    private readonly sender: WebhookSender,
    private readonly clock: Clock,
  ) {
    super();
  }

  async send(delivery: Delivery, event: NewsEvent | undefined, signal: AbortSignal): Promise<void> {
    const webhook = await this.webhooks.get(delivery.recipientUuid);
    if (!webhook || !event) return;
    const body = JSON.stringify({
      type: event.type,
      timestamp: formatInstant(event.at),
      data: await this.data.of(event),
    });
    await this.sender.send(webhook, { id: delivery.uuid, sentAt: this.clock.now(), body }, signal);
  }
}
