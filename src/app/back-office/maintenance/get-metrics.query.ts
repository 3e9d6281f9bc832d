import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { Metrics } from '../../metrics.js';

export class GetMetrics extends Query<string> {
  constructor(readonly actor: Actor) {
    super();
  }
}

@QueryHandler(GetMetrics)
export class GetMetricsHandler implements IQueryHandler<GetMetrics> {
  constructor(private readonly metrics: Metrics) {}

  async execute({ actor }: GetMetrics): Promise<string> {
    assertAdmin(actor, 'error.forbidden.readMetrics');
    return await this.metrics.inPrometheusFormat();
  }
}
