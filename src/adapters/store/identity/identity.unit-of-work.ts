import type { IdentityTransaction } from '../../../app/identity/identity.unit-of-work.js';
import type { ChangeSet } from '../change-set.js';
import { StoreUnitOfWork } from '../store-unit-of-work.js';
import { StoredStudio } from '../studio/studio.repository.js';
import { StoredApiKeys } from './api-keys.repository.js';
import { StoredExternalIdentities } from './external-identities.repository.js';
import { StoredLinks, StoredSessions } from './tokens.repository.js';
import { StoredAdminRoster, StoredUsers } from './users.repository.js';

export class StoreIdentityUnitOfWork extends StoreUnitOfWork<IdentityTransaction> {
  protected repositories(changes: ChangeSet): IdentityTransaction {
    return {
      now: changes.now,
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
