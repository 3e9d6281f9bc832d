import { Global, Module } from '@nestjs/common';
import { StoreBalances } from '../../adapters/store/billing/balances.read-model.js';
import { BillingCheck } from '../../adapters/store/billing/billing.check.js';
import { BillingErasure } from '../../adapters/store/billing/billing.erasure.js';
import { StoreBillingUnitOfWork } from '../../adapters/store/billing/billing.unit-of-work.js';
import { StoreCreditsReadModel } from '../../adapters/store/billing/credits.read-model.js';
import { BillingUnitOfWork } from '../../app/billing/billing.unit-of-work.js';
import { AdjustCreditsHandler } from '../../app/billing/credits/adjust-credits.command.js';
import { CreditsWording } from '../../app/billing/credits/credits.audit.js';
import { CreditsReadModel } from '../../app/billing/credits/credits.read-model.js';
import { GetCreditsHandler } from '../../app/billing/credits/get-credits.query.js';
import { GetLedgerHandler } from '../../app/billing/credits/get-ledger.query.js';
import { Balances } from '../../app/identity/users/users.read-model.js';

const HANDLERS = [AdjustCreditsHandler, GetCreditsHandler, GetLedgerHandler];

const ADAPTERS = [
  { provide: BillingUnitOfWork, useClass: StoreBillingUnitOfWork },
  { provide: CreditsReadModel, useClass: StoreCreditsReadModel },
];

/** What lower contexts ask for. They cannot import this module, which is why it is global. */
const FOR_LOWER_CONTEXTS = [{ provide: Balances, useClass: StoreBalances }];

/** Found through the `Registry`. */
const REGISTERED = [CreditsWording, BillingCheck, BillingErasure];

@Global()
@Module({
  providers: [...HANDLERS, ...ADAPTERS, ...FOR_LOWER_CONTEXTS, ...REGISTERED],
  exports: [CreditsReadModel, ...FOR_LOWER_CONTEXTS],
})
export class BillingModule {}
