import type { Actor } from '../../../domain/actor.js';
import type { Reversal } from '../../../domain/billing/funding.js';
import type { Cause } from '../../../domain/scheduling/training/events.js';
import type { Appointment } from '../../../domain/scheduling/training/state.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';
import type { CanceledTraining } from './cancellation-preview.js';
import { releaseSlot } from './slot.js';

/** What follows every cancellation, whatever caused it: the slot is free, and the attendee gets what they are owed. */
export async function settleCancellation(
  transaction: SchedulingTransaction,
  actor: Actor,
  training: Appointment,
  reversal: Reversal,
): Promise<void> {
  await releaseSlot(transaction, training);
  await transaction.funds.update(training.attendeeUuid, (funds) => funds.reverse(reversal, actor));
}

/** Cancels a training as the studio, as part of something larger. */
export function cancelTrainingByStudio(
  transaction: SchedulingTransaction,
  actor: Actor,
  uuid: string,
  cause: Cause,
): Promise<CanceledTraining> {
  return transaction.trainings.update(uuid, actor, async (training) => {
    const reversal = training.cancelByStudio(actor, cause, transaction.now);
    await settleCancellation(transaction, actor, training.state, reversal);
    return { training: training.state, reversal };
  });
}
