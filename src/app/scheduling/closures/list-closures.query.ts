import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { ClosureState } from '../../../domain/scheduling/time-off/closure.js';
import { type Range, spanSince } from '../../../domain/time/range.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { Clock } from '../../clock.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { ClosuresReadModel } from './closures.read-model.js';

/** By default, those that have not ended yet. */
export class ListClosures extends Query<Page<ClosureState>> {
  constructor(readonly filter: Range & PageRequest) {
    super();
  }
}

@QueryHandler(ListClosures)
export class ListClosuresHandler implements IQueryHandler<ListClosures> {
  constructor(
    private readonly closures: ClosuresReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ filter }: ListClosures): Promise<Page<ClosureState>> {
    const zone = TimeZone.named((await this.studio.settings()).timeZone);
    return this.closures.list(spanSince(this.clock.now(), filter, zone), validPage(filter));
  }
}
