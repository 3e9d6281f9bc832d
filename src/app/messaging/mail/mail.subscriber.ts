import { Injectable } from '@nestjs/common';
import { mailRecipientsOf } from '../../../domain/messaging/delivery/mail-recipients.js';
import { isOrderNews, isToldToAdmins } from '../../../domain/messaging/delivery/order-mail.js';
import type { NewsEvent } from '../../../domain/messaging/news.js';
import { type EventBatch, EventSubscriber } from '../../event-subscriber.js';
import { UsersReadModel } from '../../identity/users/users.read-model.js';
import type { Transaction } from '../../unit-of-work.js';
import { queueDeliveries } from '../deliveries/channel.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';
import { Mailer } from './mailer.js';

@Injectable()
export class MailSubscriber extends EventSubscriber {
  constructor(
    private readonly unitOfWork: MessagingUnitOfWork,
    private readonly mailer: Mailer,
    private readonly users: UsersReadModel,
  ) {
    super();
  }

  async handle(batch: EventBatch<NewsEvent>, begun: Transaction): Promise<void> {
    if (!this.mailer.isSetUp) return;
    const transaction = this.unitOfWork.join(begun);
    const events = await batch();
    const concernsAdmins = events.some((event) => isOrderNews(event) && isToldToAdmins(event));
    const adminUuids = concernsAdmins ? await this.users.activeAdminUuids() : [];
    for (const event of events)
      queueDeliveries(transaction, 'mail', event, mailRecipientsOf(event, transaction.now, adminUuids));
  }
}
