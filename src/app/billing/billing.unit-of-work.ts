import type { CreditAccountRepository } from '../../domain/billing/credits/credit-account-repository.js';
import type { UserRepository } from '../../domain/identity/user-repository.js';
import type { StudioRepository } from '../../domain/studio/studio.js';
import { type Transaction, UnitOfWork } from '../unit-of-work.js';

export interface BillingTransaction extends Transaction {
  readonly accounts: CreditAccountRepository;
  readonly users: Pick<UserRepository, 'get'>;
  readonly studio: Pick<StudioRepository, 'settings'>;
}

export abstract class BillingUnitOfWork extends UnitOfWork<BillingTransaction> {}
