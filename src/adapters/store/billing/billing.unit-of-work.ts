import type { BillingTransaction } from '../../../app/billing/billing.unit-of-work.js';
import type { ChangeSet } from '../change-set.js';
import { StoredUsers } from '../identity/users.repository.js';
import { StoreUnitOfWork } from '../store-unit-of-work.js';
import { StoredStudio } from '../studio/studio.repository.js';
import { StoredAccounts } from './accounts.repository.js';
import { StoredBooks } from './books.repository.js';
import { StoredHintCursor, StoredOrders } from './orders.repository.js';
import { StoredCustomers, StoredDiscountCodes, StoredProducts } from './shop.repository.js';

export class StoreBillingUnitOfWork extends StoreUnitOfWork<BillingTransaction> {
  protected repositories(changes: ChangeSet): BillingTransaction {
    return {
      now: changes.now,
      accounts: new StoredAccounts(changes),
      books: new StoredBooks(changes),
      codes: new StoredDiscountCodes(changes),
      customers: new StoredCustomers(changes),
      orders: new StoredOrders(changes),
      products: new StoredProducts(changes),
      hintCursor: new StoredHintCursor(changes),
      users: new StoredUsers(changes),
      studio: new StoredStudio(changes),
    };
  }
}
