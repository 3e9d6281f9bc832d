import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import type { Instant } from '../../../domain/time/instant.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class RejectReschedule extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly trainingUuid: string,
    readonly seenTime?: Instant,
  ) {
    super();
  }
}

@CommandHandler(RejectReschedule)
export class RejectRescheduleHandler implements ICommandHandler<RejectReschedule> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  execute({ actor, trainingUuid, seenTime }: RejectReschedule): Promise<void> {
    return this.unitOfWork.run({ actor, lock: { training: trainingUuid } }, ({ trainings }) =>
      trainings.update(trainingUuid, actor, (training) => training.rejectReschedule(actor, seenTime)),
    );
  }
}
