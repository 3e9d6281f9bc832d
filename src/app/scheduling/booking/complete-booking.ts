import type { Actor } from '../../../domain/actor.js';
import type { Booking } from '../../../domain/scheduling/training/booking.js';
import { Training } from '../../../domain/scheduling/training/training.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

/** The last step of every booking, once it has its slot: the attendee pays, and it is a training. */
export async function completeBooking(
  { funds, trainings, now }: SchedulingTransaction,
  { classTypeUuid, ...booking }: Booking,
  by: Actor,
): Promise<void> {
  const funding = await funds.update(booking.attendeeUuid, (theirs) =>
    theirs.fund({ ...booking, classTypeUuid }, by),
  );
  trainings.add(Training.book(booking, funding, now), by);
}
