import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { withClosures } from '../../../domain/scheduling/calendar/availability.js';
import { daysBetween, hourGrid, hourIn, spanOfDays } from '../../../domain/scheduling/calendar/hour-grid.js';
import { whichTrainer } from '../../../domain/scheduling/default-trainer.js';
import type { Instant } from '../../../domain/time/instant.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { Clock } from '../../clock.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { CalendarReadModel } from './calendar.read-model.js';

/** What the hour grid says of one hour. */
export class IsHourAvailable extends Query<boolean> {
  constructor(
    readonly actor: Actor,
    readonly hour: Instant,
    readonly trainerUuid?: string,
  ) {
    super();
  }
}

@QueryHandler(IsHourAvailable)
export class IsHourAvailableHandler implements IQueryHandler<IsHourAvailable> {
  constructor(
    private readonly calendars: CalendarReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, hour, trainerUuid }: IsHourAvailable): Promise<boolean> {
    const schedule = await this.calendars.schedule(await whichTrainer(actor, trainerUuid, this.calendars));
    const zone = TimeZone.named(schedule.timeZone);
    const day = daysBetween(hour, hour, zone);
    const hours = withClosures(
      await this.calendars.hours(schedule, spanOfDays(day, zone)),
      await this.studio.settings(),
    );
    return hourIn(hourGrid(hours, day, this.clock.now()), hour).available;
  }
}
