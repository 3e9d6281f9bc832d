import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { DeliveryTarget } from '../../../domain/messaging/delivery/delivery.js';
import { Clock } from '../../clock.js';
import { DeliveriesReadModel } from './deliveries.read-model.js';

export class ListRecipientsDue extends Query<DeliveryTarget[]> {}

@QueryHandler(ListRecipientsDue)
export class ListRecipientsDueHandler implements IQueryHandler<ListRecipientsDue> {
  constructor(
    private readonly deliveries: DeliveriesReadModel,
    private readonly clock: Clock,
  ) {}

  execute(): Promise<DeliveryTarget[]> {
    return this.deliveries.recipientsDue(this.clock.now());
  }
}
