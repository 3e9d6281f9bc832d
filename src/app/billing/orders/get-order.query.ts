import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { maySell, visibleOrder } from '../../../domain/billing/order/sellers.js';
import { Clock } from '../../clock.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { asSeenByBuyer, OrdersReadModel, type OrderView } from './orders.read-model.js';

export class GetOrder extends Query<OrderView> {
  constructor(
    readonly actor: Actor,
    readonly orderUuid: string,
  ) {
    super();
  }
}

@QueryHandler(GetOrder)
export class GetOrderHandler implements IQueryHandler<GetOrder> {
  constructor(
    private readonly orders: OrdersReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, orderUuid }: GetOrder): Promise<OrderView> {
    const [order, studio] = await Promise.all([this.orders.get(orderUuid), this.studio.settings()]);
    const [view] = await this.orders.views([visibleOrder(actor, order, studio)], this.clock.now());
    return maySell(actor, studio) ? (view as OrderView) : asSeenByBuyer(view as OrderView);
  }
}
