import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { visibleOrder } from '../../../domain/billing/order/sellers.js';
import { Log } from '../../log.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { GatewayUnavailable, type PaymentHint } from '../payment-gateway.js';
import { OrderSettler } from './order-settler.js';
import { OrdersReadModel } from './orders.read-model.js';

/**
 * Asks the provider how an order stands, and settles it. The return page, the webhook and the worker all send this,
 * and none of them is believed in more than where to look.
 */
export class SettleOrder extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly hint: PaymentHint,
  ) {
    super();
  }
}

@CommandHandler(SettleOrder)
export class SettleOrderHandler implements ICommandHandler<SettleOrder> {
  constructor(
    private readonly orders: OrdersReadModel,
    private readonly studio: StudioReadModel,
    private readonly settler: OrderSettler,
    private readonly log: Log,
  ) {}

  async execute({ actor, hint }: SettleOrder): Promise<void> {
    const uuid = hint.orderUuid ?? (hint.paymentId && (await this.orders.uuidOfPayment(hint.paymentId)));
    const order = uuid ? await this.orders.get(uuid) : undefined;
    if (!order && actor.kind === 'system') {
      // The provider's account may serve other software, or this store was restored from before the order.
      if (uuid) this.log.warn(hint, 'the payment provider has news of an order that is not stored');
      return;
    }
    const before = visibleOrder(actor, order, await this.studio.settings());
    await this.settler.settle(before.uuid, hint.checkoutId).catch(async (error: unknown) => {
      // A buyer should hear that it is paid, even if its refunds could not be read. A webhook has to come again.
      const mayPass = error instanceof GatewayUnavailable && actor.kind !== 'system';
      if (!mayPass || (await this.orders.get(before.uuid))?.status === before.status) throw error;
    });
  }
}
