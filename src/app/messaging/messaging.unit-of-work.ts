import type { LinkRepository } from '../../domain/identity/link.js';
import type { UserRepository } from '../../domain/identity/user-repository.js';
import type { CalendarFeedRepository } from '../../domain/messaging/calendar-feed.js';
import type { DeliveryRepository } from '../../domain/messaging/delivery/delivery.js';
import type { NoticeRepository } from '../../domain/messaging/delivery/notice.js';
import type { WebhookRepository } from '../../domain/messaging/webhook/webhook.js';
import { type Transaction, UnitOfWork } from '../unit-of-work.js';
import type { Outbox } from './outbox.js';

export interface MessagingTransaction extends Transaction {
  readonly deliveries: DeliveryRepository;
  readonly feeds: CalendarFeedRepository;
  readonly notices: NoticeRepository;
  readonly outbox: Outbox;
  readonly webhooks: WebhookRepository;
  readonly links: Pick<LinkRepository, 'add'>;
  readonly users: Pick<UserRepository, 'get'>;
}

export abstract class MessagingUnitOfWork extends UnitOfWork<MessagingTransaction> {}
