import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import type { Move } from '../../../domain/scheduling/training/state.js';
import { checkSlot } from '../booking/slot.js';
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
        return checkSlot(transaction, { ...training.state, time: move.time }, move);
      }),
    );
  }
}
