import type { BackOfficeTransaction } from '../../../app/back-office/back-office.unit-of-work.js';
import { StoredAccounts } from '../billing/accounts.repository.js';
import type { ChangeSet } from '../change-set.js';
import { StoredApiKeys } from '../identity/api-keys.repository.js';
import { StoredExternalIdentities } from '../identity/external-identities.repository.js';
import { StoredLinks, StoredSessions } from '../identity/tokens.repository.js';
import { StoredAdminRoster, StoredUsers } from '../identity/users.repository.js';
import { StoredNotices } from '../messaging/notices.repository.js';
import { StoredSchedules } from '../scheduling/schedules.repository.js';
import { StoreUnitOfWork } from '../store-unit-of-work.js';
import { StoredStudio } from '../studio/studio.repository.js';
import { StoredExpiredRecords } from './expired-records.repository.js';

export class StoreBackOfficeUnitOfWork extends StoreUnitOfWork<BackOfficeTransaction> {
  protected repositories(changes: ChangeSet): BackOfficeTransaction {
    return {
      now: changes.now,
      expired: new StoredExpiredRecords(changes),
      notices: new StoredNotices(changes),
      schedules: new StoredSchedules(changes),
      accounts: new StoredAccounts(changes),
      admins: new StoredAdminRoster(changes),
      apiKeys: new StoredApiKeys(changes),
      externalIdentities: new StoredExternalIdentities(changes),
      links: new StoredLinks(changes),
      sessions: new StoredSessions(changes),
      users: new StoredUsers(changes),
      studio: new StoredStudio(changes),
    };
  }
}
