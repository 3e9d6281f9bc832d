import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Instant } from '../../../domain/time/instant.js';
import { Clock } from '../../clock.js';
import { OrdersReadModel } from './orders.read-model.js';

const BATCH = 50;

export interface OrdersDue {
  readonly uuids: readonly string[];
  /** When the next one after these falls due, which may be at once. */
  readonly nextAt?: Instant;
}

/** For the worker: orders that wait for the provider, for their booking, or to lapse. */
export class ListOrdersDue extends Query<OrdersDue> {}

@QueryHandler(ListOrdersDue)
export class ListOrdersDueHandler implements IQueryHandler<ListOrdersDue> {
  constructor(
    private readonly orders: OrdersReadModel,
    private readonly clock: Clock,
  ) {}

  async execute(): Promise<OrdersDue> {
    const isDue = ({ checkAt = Infinity }: { checkAt?: Instant }): boolean => checkAt <= this.clock.now();
    // Most looks find nothing due, and Firestore bills each row that is read.
    const [first] = await this.orders.toCheck(1);
    if (!first || !isDue(first)) return { uuids: [], nextAt: first?.checkAt };
    const soonest = await this.orders.toCheck(BATCH + 1);
    const due = soonest.slice(0, BATCH).filter(isDue);
    return { uuids: due.map(({ uuid }) => uuid), nextAt: soonest[due.length]?.checkAt };
  }
}
