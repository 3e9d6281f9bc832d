import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { ScheduleState } from '../../../domain/scheduling/calendar/schedule.js';
import { CalendarReadModel } from './calendar.read-model.js';

export class GetSchedule extends Query<ScheduleState> {
  constructor(readonly trainerUuid: string) {
    super();
  }
}

@QueryHandler(GetSchedule)
export class GetScheduleHandler implements IQueryHandler<GetSchedule> {
  constructor(private readonly calendars: CalendarReadModel) {}

  execute({ trainerUuid }: GetSchedule): Promise<ScheduleState> {
    return this.calendars.schedule(trainerUuid);
  }
}
