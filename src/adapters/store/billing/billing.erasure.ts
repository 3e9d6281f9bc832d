import { eraseLedgerNote } from '../../../domain/billing/credits/ledger.js';
import { type Erasure, ErasureStep } from '../erasure-step.js';
import { startingWith } from '../reading.js';
import { ledgerTable } from './credits.table.js';

export class BillingErasure extends ErasureStep {
  async run(erasure: Erasure): Promise<void> {
    await erasure.inRows(ledgerTable.byKey, startingWith(`${erasure.userUuid}:`), eraseLedgerNote);
  }
}
