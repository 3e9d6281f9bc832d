import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertRunsCalendarOf } from '../../../domain/actor.js';
import { Schedule, type WeekPlan } from '../../../domain/scheduling/calendar/schedule.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { keepDaysOff } from './keep-days-off.js';

export class SetSchedule extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly trainerUuid: string,
    readonly plan: WeekPlan,
  ) {
    super();
  }
}

@CommandHandler(SetSchedule)
export class SetScheduleHandler implements ICommandHandler<SetSchedule> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, trainerUuid, plan }: SetSchedule): Promise<void> {
    assertRunsCalendarOf(actor, trainerUuid);
    await this.unitOfWork.run({ actor, lock: trainerUuid }, async (transaction) => {
      await transaction.users.getTrainer(trainerUuid);
      await transaction.schedules.replace(new Schedule(trainerUuid, plan));
      await keepDaysOff(transaction, trainerUuid);
    });
  }
}
