import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { assertMaySell, maySell } from '../../../domain/billing/order/sellers.js';
import { type Range, spanOf } from '../../../domain/time/range.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { Clock } from '../../clock.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { asSeenByBuyer, type OrderSearch, OrdersReadModel, type OrderView } from './orders.read-model.js';

export interface OrdersRequest extends Omit<OrderSearch, 'placed'>, Range, PageRequest {}

/** Sellers see everyone's, and others their own. */
export class ListOrders extends Query<Page<OrderView>> {
  constructor(
    readonly actor: Actor,
    readonly request: OrdersRequest,
  ) {
    super();
  }
}

@QueryHandler(ListOrders)
export class ListOrdersHandler implements IQueryHandler<ListOrders> {
  constructor(
    private readonly orders: OrdersReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, request }: ListOrders): Promise<Page<OrderView>> {
    const studio = await this.studio.settings();
    const isSeller = maySell(actor, studio);
    const { userUuid = isSeller ? undefined : actor.uuid, status, hasAlerts } = request;
    if (userUuid !== actor.uuid || hasAlerts !== undefined) assertMaySell(actor, studio);
    const placed = spanOf(request, TimeZone.named(studio.timeZone));
    const { items, nextCursor } = await this.orders.search(
      { userUuid, status, hasAlerts, placed },
      validPage(request),
    );
    const views = await this.orders.views(items, this.clock.now());
    return { items: isSeller ? views : views.map(asSeenByBuyer), nextCursor };
  }
}
