import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { OrdersReadModel } from '../orders/orders.read-model.js';
import { PaymentGateway, type PaymentHint } from '../payment-gateway.js';

export interface PaymentHints {
  readonly hints: readonly PaymentHint[];
  /** To be stored once they are all settled. Absent if it has not moved. */
  readonly cursor?: string;
}

/** For the worker: what the provider's webhooks would have told, so that an install needs no public address. */
export class ListPaymentHints extends Query<PaymentHints> {}

@QueryHandler(ListPaymentHints)
export class ListPaymentHintsHandler implements IQueryHandler<ListPaymentHints> {
  constructor(
    private readonly gateway: PaymentGateway,
    private readonly orders: OrdersReadModel,
    private readonly studio: StudioReadModel,
  ) {}

  async execute(): Promise<PaymentHints> {
    // Until the first order there is nothing to hear, and the provider's library stays unloaded.
    if (!this.gateway.status || !(await this.studio.settings()).isCurrencyFixed) return { hints: [] };
    const before = await this.orders.hintCursor();
    const { hints, cursor } = await this.gateway.hintsSince(before);
    return { hints, cursor: cursor === before ? undefined : cursor };
  }
}
