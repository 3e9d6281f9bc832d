import {
  assertNotAway,
  assertNotClosed,
  assertOffered,
} from '../../../domain/scheduling/calendar/availability.js';
import { personCalendar } from '../../../domain/scheduling/calendar/calendar.js';
import { endOf, type Length } from '../../../domain/scheduling/terms.js';
import {
  allCalendarsOf,
  type Booking,
  bookingPolicyFor,
  calendarsOf,
} from '../../../domain/scheduling/training/booking.js';
import type { Appointment } from '../../../domain/scheduling/training/state.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

export interface SlotOptions {
  readonly outsideHours?: boolean;
  /** For a move, the time that the training gives up. */
  readonly leaving?: Instant;
}

/** Puts the training into the calendars, or refuses. */
export async function takeSlot(
  transaction: SchedulingTransaction,
  training: Appointment,
  options: SlotOptions,
): Promise<void> {
  await assertTrainerOffers(transaction, training, options);
  await reserveSlot(transaction, training, options.leaving);
}

/** Refuses as `takeSlot` would, but takes nothing. */
export async function checkSlot(
  transaction: SchedulingTransaction,
  training: Appointment,
  options: SlotOptions,
): Promise<void> {
  await assertTrainerOffers(transaction, training, options);
  for (const [owner, side] of calendarsOf(training)) {
    (await transaction.calendars.get(owner, [training.time])).assertFreeFor(training, side);
  }
}

/** For a time that the trainer is known to offer. */
export async function reserveSlot(
  { calendars }: SchedulingTransaction,
  training: Appointment,
  leaving = training.time,
): Promise<void> {
  for (const [owner, side] of calendarsOf(training)) {
    await calendars.update(owner, [training.time, leaving], (calendar) => calendar.reserve(training, side));
  }
}

export async function releaseSlot(
  { calendars }: SchedulingTransaction,
  training: Appointment,
): Promise<void> {
  for (const [owner] of allCalendarsOf(training)) {
    await calendars.update(owner, [training.time], (calendar) => calendar.release(training.uuid));
  }
}

export async function assertTrainerOffers(
  transaction: SchedulingTransaction,
  training: Pick<Booking, 'trainerUuid' | 'time'> &
    Partial<Pick<Booking, 'by' | 'cause'>> & { terms: Length },
  { outsideHours }: SlotOptions,
): Promise<void> {
  const { trainerUuid, time, terms } = training;
  const timeOff = await transaction.timeOff.overlapping(trainerUuid, {
    start: time,
    end: endOf(time, terms),
  });
  // Read after the trainer's version, which a new closure raises, and so never too early to show one.
  const studio = await transaction.studio.settings();
  assertNotClosed(studio, training);
  if (outsideHours) return assertNotAway(timeOff, training);

  const schedule = await transaction.schedules.get(trainerUuid);
  const { entries: calendar } = await transaction.calendars.get(personCalendar(trainerUuid), [time]);
  const policy = bookingPolicyFor(training, studio);
  assertOffered({ schedule, calendar, timeOff }, training, policy, transaction.now);
}
