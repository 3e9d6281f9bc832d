import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { sideOf } from '../../../domain/scheduling/side.js';
import type { Move } from '../../../domain/scheduling/training/state.js';
import { checkMove } from '../booking/move.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

/** A proposal holds no slot: the slot only has to be bookable now. */
export class ProposeReschedule extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly trainingUuid: string,
    readonly move: Move,
  ) {
    super();
  }
}

@CommandHandler(ProposeReschedule)
export class ProposeRescheduleHandler implements ICommandHandler<ProposeReschedule> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  execute({ actor, trainingUuid, move }: ProposeReschedule): Promise<void> {
    return this.unitOfWork.run({ actor, lock: { training: trainingUuid } }, (transaction) =>
      transaction.trainings.update(trainingUuid, actor, (training) => {
        training.proposeReschedule(actor, move, transaction.now);
        return checkMove(transaction, training.state, move.time, {
          ...move,
          by: sideOf(actor, training.state),
        });
      }),
    );
  }
}
