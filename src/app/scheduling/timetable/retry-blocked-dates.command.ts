import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertRunsCalendarOf } from '../../../domain/actor.js';
import { timetableHorizon } from '../../../domain/scheduling/timetable/state.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { extend } from './make-dates.js';

/** Makes those of an entry's blocked dates that have come free, without waiting for the daily try. */
export class RetryBlockedDates extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly entryUuid: string,
  ) {
    super();
  }
}

@CommandHandler(RetryBlockedDates)
export class RetryBlockedDatesHandler implements ICommandHandler<RetryBlockedDates> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, entryUuid }: RetryBlockedDates): Promise<void> {
    await this.unitOfWork.run({ actor, lock: 'timetable' }, (transaction) =>
      transaction.timetable.update(entryUuid, async (entry) => {
        assertRunsCalendarOf(actor, entry.state.template.trainerUuid);
        await extend(
          transaction,
          entry,
          timetableHorizon(await transaction.studio.settings(), transaction.now),
        );
      }),
    );
  }
}
