import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { withClosures } from '../../../domain/scheduling/calendar/availability.js';
import {
  daysBetween,
  type GridDay,
  hourGrid,
  spanOfDays,
} from '../../../domain/scheduling/calendar/hour-grid.js';
import { whichTrainer } from '../../../domain/scheduling/default-trainer.js';
import type { Bound } from '../../../domain/time/range.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { Clock } from '../../clock.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { CalendarReadModel } from './calendar.read-model.js';

export interface GridRequest {
  readonly dateFrom: Bound;
  readonly dateTo: Bound;
  readonly trainerUuid?: string;
}

export class GetHourGrid extends Query<GridDay[]> {
  constructor(
    readonly actor: Actor,
    readonly request: GridRequest,
  ) {
    super();
  }
}

@QueryHandler(GetHourGrid)
export class GetHourGridHandler implements IQueryHandler<GetHourGrid> {
  constructor(
    private readonly calendars: CalendarReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, request }: GetHourGrid): Promise<GridDay[]> {
    const trainerUuid = await whichTrainer(actor, request.trainerUuid, this.calendars);
    const schedule = await this.calendars.schedule(trainerUuid);
    const zone = TimeZone.named(schedule.timeZone);
    const days = daysBetween(request.dateFrom, request.dateTo, zone);
    return hourGrid(
      withClosures(
        await this.calendars.hours(schedule, spanOfDays(days, zone)),
        await this.studio.settings(),
      ),
      days,
      this.clock.now(),
    );
  }
}
