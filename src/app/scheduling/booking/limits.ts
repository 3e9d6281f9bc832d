import { personCalendar } from '../../../domain/scheduling/calendar/calendar.js';
import {
  assertFirstFreeTraining,
  type Booking,
  isLimitedToOne,
  upcomingOfSameType,
} from '../../../domain/scheduling/training/booking.js';
import {
  isWithinWeeklyLimit,
  momentsToCount,
  weeklyLimit,
} from '../../../domain/scheduling/training/fair-shares.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

async function assertWithinFreeLimit(
  { trainings, now }: SchedulingTransaction,
  booking: Booking,
): Promise<void> {
  if (isLimitedToOne(booking))
    assertFirstFreeTraining(await trainings.scheduled(upcomingOfSameType(booking, now)));
}

/** `leaving` is the time that a move gives up. */
export async function assertWithinWeeklyLimit(
  { calendars, studio }: SchedulingTransaction,
  booking: Pick<Booking, 'uuid' | 'attendeeUuid' | 'time' | 'by'>,
  leaving?: Instant,
): Promise<void> {
  const settings = await studio.settings();
  if (settings.maxBookingsPerWeek === undefined) return;
  const calendar = await calendars.get(
    personCalendar(booking.attendeeUuid),
    momentsToCount(booking.time, settings),
  );
  if (!isWithinWeeklyLimit(booking, calendar, settings, leaving)) throw weeklyLimit(settings);
}

/** What keeps one attendee from taking every slot. */
export async function assertWithinLimits(
  transaction: SchedulingTransaction,
  booking: Booking,
): Promise<void> {
  await assertWithinFreeLimit(transaction, booking);
  await assertWithinWeeklyLimit(transaction, booking);
}
