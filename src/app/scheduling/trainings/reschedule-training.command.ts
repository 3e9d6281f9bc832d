import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { sideOf } from '../../../domain/scheduling/side.js';
import type { Move } from '../../../domain/scheduling/training/state.js';
import type { OnBehalf } from '../../../domain/scheduling/training/training.js';
import { completeMove } from '../booking/move.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class RescheduleTraining extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly trainingUuid: string,
    readonly move: Move & OnBehalf,
  ) {
    super();
  }
}

@CommandHandler(RescheduleTraining)
export class RescheduleTrainingHandler implements ICommandHandler<RescheduleTraining> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  execute({ actor, trainingUuid, move }: RescheduleTraining): Promise<void> {
    return this.unitOfWork.run({ actor, lock: { training: trainingUuid } }, (transaction) =>
      transaction.trainings.update(trainingUuid, actor, (training) => {
        const leaving = training.state.time;
        training.reschedule(actor, move, transaction.now);
        return completeMove(transaction, training, leaving, { ...move, by: sideOf(actor, training.state) });
      }),
    );
  }
}
