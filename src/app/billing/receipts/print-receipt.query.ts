import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { canSeeOrder, visibleOrder } from '../../../domain/billing/order/sellers.js';
import { notFound } from '../../../domain/errors.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { OrdersReadModel } from '../orders/orders.read-model.js';
import { type ReceiptPage, type ReceiptPdf, ReceiptPrinter } from './receipt-printer.js';
import { ReceiptsReadModel } from './receipts.read-model.js';

interface Forms {
  pdf: ReceiptPdf;
  page: ReceiptPage;
}

/** A receipt, credit note or reversal by its number, or an order's receipt. */
export class PrintReceipt<Form extends keyof Forms = keyof Forms> extends Query<Forms[Form]> {
  constructor(
    readonly actor: Actor,
    readonly which: { readonly number: string } | { readonly orderUuid: string },
    readonly form: Form,
  ) {
    super();
  }
}

@QueryHandler(PrintReceipt)
export class PrintReceiptHandler implements IQueryHandler<PrintReceipt> {
  constructor(
    private readonly receipts: ReceiptsReadModel,
    private readonly orders: OrdersReadModel,
    private readonly studio: StudioReadModel,
    private readonly printer: ReceiptPrinter,
  ) {}

  async execute({ actor, which, form }: PrintReceipt): Promise<ReceiptPdf | ReceiptPage> {
    const studio = await this.studio.settings();
    const number =
      'number' in which
        ? which.number.toUpperCase()
        : visibleOrder(actor, await this.orders.get(which.orderUuid), studio).receiptNumber;
    const receipt = number === undefined ? undefined : await this.receipts.get(number);
    // Numbers are easy to guess, so another's must look like one that was never issued.
    if (!receipt || !canSeeOrder(actor, receipt, studio)) throw notFound('receipt');
    return this.printer[form](receipt);
  }
}
