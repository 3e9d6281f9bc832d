import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertRunsCalendarOf, assertStaff } from '../../../domain/actor.js';
import { personCalendar, validHours } from '../../../domain/scheduling/calendar/calendar.js';
import { whichTrainer } from '../../../domain/scheduling/default-trainer.js';
import type { Instant } from '../../../domain/time/instant.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { CalendarReadModel } from './calendar.read-model.js';

export interface HoursRequest {
  readonly hours: readonly Instant[];
  readonly trainerUuid?: string;
}

/** Opens or closes single hours by hand: all of them, or none. */
export class SetHours extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly change: 'open' | 'close',
    readonly request: HoursRequest,
  ) {
    super();
  }
}

@CommandHandler(SetHours)
export class SetHoursHandler implements ICommandHandler<SetHours> {
  constructor(
    private readonly unitOfWork: SchedulingUnitOfWork,
    private readonly calendars: CalendarReadModel,
  ) {}

  async execute({ actor, change, request }: SetHours): Promise<void> {
    assertStaff(actor, 'error.forbidden.setHours');
    const trainerUuid = await whichTrainer(actor, request.trainerUuid, this.calendars);
    assertRunsCalendarOf(actor, trainerUuid);

    await this.unitOfWork.run({ actor, lock: trainerUuid }, async ({ users, schedules, calendars, now }) => {
      await users.getTrainer(trainerUuid);
      const { timeZone } = await schedules.get(trainerUuid);
      const hours = validHours(request.hours, TimeZone.named(timeZone), now);
      await calendars.update(personCalendar(trainerUuid), hours, (calendar) =>
        change === 'open' ? calendar.openHours(hours) : calendar.closeHours(hours),
      );
    });
  }
}
