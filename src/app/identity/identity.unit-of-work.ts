import type { AdminRosterRepository } from '../../domain/identity/admin-roster.js';
import type { ApiKeyRepository } from '../../domain/identity/api-key.js';
import type { ExternalIdentityRepository } from '../../domain/identity/external-identity.js';
import type { LinkRepository } from '../../domain/identity/link.js';
import type { SessionRepository } from '../../domain/identity/session.js';
import type { UserRepository } from '../../domain/identity/user-repository.js';
import type { StudioRepository } from '../../domain/studio/studio.js';
import { type Transaction, UnitOfWork } from '../unit-of-work.js';

export interface IdentityTransaction extends Transaction {
  readonly admins: AdminRosterRepository;
  readonly apiKeys: ApiKeyRepository;
  readonly externalIdentities: ExternalIdentityRepository;
  readonly links: LinkRepository;
  readonly sessions: SessionRepository;
  readonly users: UserRepository;
  readonly studio: Pick<StudioRepository, 'settings'>;
}

export abstract class IdentityUnitOfWork extends UnitOfWork<IdentityTransaction> {}
