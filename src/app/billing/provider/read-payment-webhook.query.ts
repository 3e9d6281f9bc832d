import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { PaymentGateway, type PaymentHint } from '../payment-gateway.js';

/** Checks a webhook's signature, and says which order to look at. */
export class ReadPaymentWebhook extends Query<PaymentHint | undefined> {
  constructor(
    readonly body: Uint8Array,
    readonly signature?: string,
  ) {
    super();
  }
}

@QueryHandler(ReadPaymentWebhook)
export class ReadPaymentWebhookHandler implements IQueryHandler<ReadPaymentWebhook> {
  constructor(private readonly gateway: PaymentGateway) {}

  execute({ body, signature }: ReadPaymentWebhook): Promise<PaymentHint | undefined> {
    return this.gateway.readWebhook(body, signature);
  }
}
