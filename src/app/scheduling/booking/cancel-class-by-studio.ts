import type { Actor } from '../../../domain/actor.js';
import type { CanceledClass } from './cancellation-preview.js';
import { releaseClass } from './place-classes.js';
import { cancelTrainingByStudio } from './settle-cancellation.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

/** Frees its trainer and its room, and refunds every seat as a cancellation by the studio. */
export function cancelClassByStudio(
  transaction: SchedulingTransaction,
  actor: Actor,
  uuid: string,
): Promise<CanceledClass> {
  return transaction.classes.update(uuid, async (groupClass) => {
    const before = groupClass.state;
    const seats = groupClass.cancel(actor, transaction.now);
    await releaseClass(transaction, before);
    // Each seat is another person's, so their reads can overlap.
    const canceled = seats.map((seat) =>
      cancelTrainingByStudio(transaction, actor, seat.trainingUuid, 'class'),
    );
    return { groupClass: before, seats: await Promise.all(canceled) };
  });
}
