import { eraseLedgerNote } from '../../../domain/billing/credits/ledger.js';
import { eraseOrderNotes } from '../../../domain/billing/order/state.js';
import { type Erasure, ErasureStep } from '../erasure-step.js';
import { startingWith } from '../reading.js';
import { ledgerTable } from './credits.table.js';
import { ordersNewestFirst } from './orders.table.js';

export class BillingErasure extends ErasureStep {
  async run(erasure: Erasure): Promise<void> {
    await erasure.inRows(ledgerTable.byKey, startingWith(`${erasure.userUuid}:`), eraseLedgerNote);
    await erasure.inRows(ordersNewestFirst, { where: { userUuid: erasure.userUuid } }, eraseOrderNotes);
  }
}
