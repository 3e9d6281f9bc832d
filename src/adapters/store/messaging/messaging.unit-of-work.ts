import type { MessagingTransaction } from '../../../app/messaging/messaging.unit-of-work.js';
import type { ChangeSet } from '../change-set.js';
import { StoredLinks } from '../identity/tokens.repository.js';
import { StoredUsers } from '../identity/users.repository.js';
import { StoreUnitOfWork } from '../store-unit-of-work.js';
import { StoredDeliveries, StoredOutbox } from './deliveries.repository.js';
import { StoredFeeds } from './feeds.repository.js';
import { StoredNotices } from './notices.repository.js';
import { StoredWebhooks } from './webhooks.repository.js';

export class StoreMessagingUnitOfWork extends StoreUnitOfWork<MessagingTransaction> {
  protected repositories(changes: ChangeSet): MessagingTransaction {
    return {
      now: changes.now,
      deliveries: new StoredDeliveries(changes),
      feeds: new StoredFeeds(changes),
      notices: new StoredNotices(changes),
      outbox: new StoredOutbox(changes),
      webhooks: new StoredWebhooks(changes),
      links: new StoredLinks(changes),
      users: new StoredUsers(changes),
    };
  }
}
