import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import type { Instant } from '../../../domain/time/instant.js';
import { completeMove } from '../booking/move.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class ApproveReschedule extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly trainingUuid: string,
    readonly seenTime?: Instant,
  ) {
    super();
  }
}

@CommandHandler(ApproveReschedule)
export class ApproveRescheduleHandler implements ICommandHandler<ApproveReschedule> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  execute({ actor, trainingUuid, seenTime }: ApproveReschedule): Promise<void> {
    return this.unitOfWork.run({ actor, lock: { training: trainingUuid } }, (transaction) =>
      transaction.trainings.update(trainingUuid, actor, (training) => {
        const leaving = training.state.time;
        const proposal = training.approveReschedule(actor, seenTime, transaction.now);
        return completeMove(transaction, training, leaving, proposal);
      }),
    );
  }
}
