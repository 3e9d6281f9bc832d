import type { Actor } from '../../../domain/actor.js';
import { personCalendar } from '../../../domain/scheduling/calendar/calendar.js';
import type { CanceledClass } from '../booking/cancellation-preview.js';
import { cancelTrainingByStudio } from '../booking/settle-cancellation.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

/** Frees the trainer's time, and refunds every seat as a cancellation by the studio. */
export function cancelClassByStudio(
  transaction: SchedulingTransaction,
  actor: Actor,
  uuid: string,
): Promise<CanceledClass> {
  return transaction.classes.update(uuid, async (groupClass) => {
    const before = groupClass.state;
    const seats = groupClass.cancel(actor, transaction.now);
    const { trainerUuid, time } = groupClass.state;
    await transaction.calendars.update(personCalendar(trainerUuid), [time], (calendar) =>
      calendar.release(uuid),
    );
    // Each seat is another person's, so their reads can overlap.
    const canceled = seats.map((seat) =>
      cancelTrainingByStudio(transaction, actor, seat.trainingUuid, 'class'),
    );
    return { groupClass: before, seats: await Promise.all(canceled) };
  });
}
