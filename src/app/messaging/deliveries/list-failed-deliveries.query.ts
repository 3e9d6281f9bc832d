import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { DeliveriesReadModel, type FailedDelivery } from './deliveries.read-model.js';

export class ListFailedDeliveries extends Query<Page<FailedDelivery>> {
  constructor(
    readonly actor: Actor,
    readonly page: PageRequest,
  ) {
    super();
  }
}

@QueryHandler(ListFailedDeliveries)
export class ListFailedDeliveriesHandler implements IQueryHandler<ListFailedDeliveries> {
  constructor(private readonly deliveries: DeliveriesReadModel) {}

  async execute({ actor, page }: ListFailedDeliveries): Promise<Page<FailedDelivery>> {
    assertAdmin(actor, 'error.forbidden.seeFailedDeliveries');
    return this.deliveries.failed(validPage(page));
  }
}
