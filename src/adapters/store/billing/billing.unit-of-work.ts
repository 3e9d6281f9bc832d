import type { BillingTransaction } from '../../../app/billing/billing.unit-of-work.js';
import type { ChangeSet } from '../change-set.js';
import { StoredUsers } from '../identity/users.repository.js';
import { StoreUnitOfWork } from '../store-unit-of-work.js';
import { StoredStudio } from '../studio/studio.repository.js';
import { StoredAccounts } from './accounts.repository.js';

export class StoreBillingUnitOfWork extends StoreUnitOfWork<BillingTransaction> {
  protected repositories(changes: ChangeSet): BillingTransaction {
    return {
      now: changes.now,
      accounts: new StoredAccounts(changes),
      users: new StoredUsers(changes),
      studio: new StoredStudio(changes),
    };
  }
}
