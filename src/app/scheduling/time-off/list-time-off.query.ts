import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertRunsCalendarOf } from '../../../domain/actor.js';
import type { TimeOffState } from '../../../domain/scheduling/time-off/time-off.js';
import { type Range, spanSince } from '../../../domain/time/range.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { Clock } from '../../clock.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { CalendarReadModel } from '../calendar/calendar.read-model.js';

/** By default, the time off that has not ended yet. */
export class ListTimeOff extends Query<Page<TimeOffState>> {
  constructor(
    readonly actor: Actor,
    readonly trainerUuid: string,
    readonly filter: Range & PageRequest,
  ) {
    super();
  }
}

@QueryHandler(ListTimeOff)
export class ListTimeOffHandler implements IQueryHandler<ListTimeOff> {
  constructor(
    private readonly calendars: CalendarReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, trainerUuid, filter }: ListTimeOff): Promise<Page<TimeOffState>> {
    assertRunsCalendarOf(actor, trainerUuid);
    const { timeZone } = await this.calendars.schedule(trainerUuid);
    const span = spanSince(this.clock.now(), filter, TimeZone.named(timeZone));
    return this.calendars.timeOff(trainerUuid, span, validPage(filter));
  }
}
