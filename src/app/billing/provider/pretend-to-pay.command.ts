import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { OrderSettler } from '../orders/order-settler.js';
import { onlinePaymentOff, PaymentGateway } from '../payment-gateway.js';
import { type PretendOutcome, PretendPayments } from '../pretend-payments.js';

/** For filling the demo: does what a buyer does on its pretend page, and settles the order. */
export class PretendToPay extends Command<void> {
  constructor(
    readonly orderUuid: string,
    readonly outcome: PretendOutcome = 'paid',
  ) {
    super();
  }
}

@CommandHandler(PretendToPay)
export class PretendToPayHandler implements ICommandHandler<PretendToPay> {
  constructor(
    private readonly gateway: PaymentGateway,
    private readonly settler: OrderSettler,
  ) {}

  async execute({ orderUuid, outcome }: PretendToPay): Promise<void> {
    if (!(this.gateway instanceof PretendPayments)) throw onlinePaymentOff();
    this.gateway.conclude(orderUuid, outcome);
    await this.settler.settle(orderUuid);
  }
}
