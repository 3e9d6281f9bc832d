import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertRunsCalendarOf } from '../../../domain/actor.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { TimetableExtender } from '../timetable/timetable-extender.js';

export class RemoveTimeOff extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly trainerUuid: string,
    readonly timeOffUuid: string,
  ) {
    super();
  }
}

@CommandHandler(RemoveTimeOff)
export class RemoveTimeOffHandler implements ICommandHandler<RemoveTimeOff> {
  constructor(
    private readonly unitOfWork: SchedulingUnitOfWork,
    private readonly extender: TimetableExtender,
  ) {}

  async execute({ actor, trainerUuid, timeOffUuid }: RemoveTimeOff): Promise<void> {
    assertRunsCalendarOf(actor, trainerUuid);
    await this.unitOfWork.run({ actor, lock: trainerUuid }, ({ timeOff }) =>
      timeOff.remove(trainerUuid, timeOffUuid, (entry) => entry.remove()),
    );
    await this.extender.retryBlockedOf(trainerUuid);
  }
}
