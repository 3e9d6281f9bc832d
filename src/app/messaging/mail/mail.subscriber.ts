import { Injectable } from '@nestjs/common';
import { mailRecipientsOf } from '../../../domain/messaging/delivery/mail-recipients.js';
import type { NewsEvent } from '../../../domain/messaging/news.js';
import { type EventBatch, EventSubscriber } from '../../event-subscriber.js';
import type { Transaction } from '../../unit-of-work.js';
import { queueDeliveries } from '../deliveries/channel.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';
import { Mailer } from './mailer.js';

@Injectable()
export class MailSubscriber extends EventSubscriber {
  constructor(
    private readonly unitOfWork: MessagingUnitOfWork,
    private readonly mailer: Mailer,
  ) {
    super();
  }

  async handle(batch: EventBatch<NewsEvent>, begun: Transaction): Promise<void> {
    if (!this.mailer.isSetUp) return;
    const transaction = this.unitOfWork.join(begun);
    for (const event of await batch())
      queueDeliveries(transaction, 'mail', event, mailRecipientsOf(event, transaction.now));
  }
}
