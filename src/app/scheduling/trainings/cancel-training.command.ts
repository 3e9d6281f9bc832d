import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import type { CancelOptions } from '../../../domain/scheduling/training/training.js';
import { giveUpSeat } from '../booking/seats.js';
import { settleCancellation } from '../booking/settle-cancellation.js';
import { type SchedulingTransaction, SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class CancelTraining extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly trainingUuid: string,
    readonly options: CancelOptions = {},
  ) {
    super();
  }
}

@CommandHandler(CancelTraining)
export class CancelTrainingHandler implements ICommandHandler<CancelTraining> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  execute({ actor, trainingUuid, options }: CancelTraining): Promise<void> {
    return this.unitOfWork.run({ actor, lock: { training: trainingUuid } }, (transaction) =>
      cancelTraining(transaction, actor, trainingUuid, options),
    );
  }
}

/** A refund that cancels its pack's bookings comes here too. */
export function cancelTraining(
  transaction: SchedulingTransaction,
  actor: Actor,
  trainingUuid: string,
  options: CancelOptions,
): Promise<void> {
  return transaction.trainings.update(trainingUuid, actor, async (training) => {
    const reversal = training.cancel(actor, options, transaction.now);
    await settleCancellation(transaction, actor, training.state, reversal);
    const { classUuid } = training.state;
    if (classUuid !== undefined) await giveUpSeat(transaction, classUuid, trainingUuid);
  });
}
