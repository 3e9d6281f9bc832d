import { type Actor, SYSTEM } from '../../../domain/actor.js';
import { personCalendar } from '../../../domain/scheduling/calendar/calendar.js';
import type { GroupClass } from '../../../domain/scheduling/group-class/group-class.js';
import {
  promoteFromWaitlist,
  type PromotionContext,
  type WaitlistCandidate,
} from '../../../domain/scheduling/group-class/promotion.js';
import type { Booking } from '../../../domain/scheduling/training/booking.js';
import { momentsToCount } from '../../../domain/scheduling/training/fair-shares.js';
import { newUuid } from '../../new-uuid.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';
import { completeBooking } from './complete-booking.js';
import { reserveSlot } from './slot.js';

/** Makes a training of a seat that the class has given. */
export async function bookSeat(transaction: SchedulingTransaction, seat: Booking, by: Actor): Promise<void> {
  await reserveSlot(transaction, seat);
  await completeBooking(transaction, seat, by);
}

export function giveUpSeat(
  transaction: SchedulingTransaction,
  classUuid: string,
  trainingUuid: string,
): Promise<void> {
  return transaction.classes.update(classUuid, (groupClass) => {
    groupClass.freeSeat(trainingUuid);
    return fillFreedSeats(transaction, groupClass);
  });
}

export async function fillFreedSeats(
  transaction: SchedulingTransaction,
  groupClass: GroupClass,
  { again }: Pick<PromotionContext, 'again'> = {},
): Promise<void> {
  const { users, calendars, funds, studio, now } = transaction;
  const settings = await studio.settings();
  const { time } = groupClass.state;
  const lookUp = async (uuid: string): Promise<WaitlistCandidate> => ({
    user: await users.get(uuid),
    calendar: await calendars.get(personCalendar(uuid), [time, ...momentsToCount(time, settings)]),
    funds: await funds.get(uuid),
  });
  const promoted = await promoteFromWaitlist(groupClass, {
    studio: settings,
    now,
    lookUp,
    newUuid,
    again,
  });
  // Booked by Spotter itself: naming who freed the seat would show them in a classmate's ledger.
  for (const seat of promoted) await bookSeat(transaction, seat, SYSTEM);
}
