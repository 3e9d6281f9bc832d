import { freeCancelUntil } from '../../../domain/scheduling/terms.js';
import type { Booking } from '../../../domain/scheduling/training/booking.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

/** What a booking commits its attendee to. */
export interface BookingPreview {
  readonly credits: number;
  /** The part of `credits` that canceling at once would not bring back. */
  readonly nonRefundable: number;
  readonly balanceAfter: number;
  readonly dates: readonly { readonly time: Instant; readonly freeCancelUntil?: Instant }[];
}

export interface Booked {
  readonly uuid: string;
  /** Only of a dry run, whose `uuid` names nothing. */
  readonly preview?: BookingPreview;
}

export async function booked(
  transaction: SchedulingTransaction,
  booking: Booking,
  dryRun: boolean,
): Promise<Booked> {
  const { uuid, attendeeUuid } = booking;
  return dryRun ? { uuid, preview: await previewBookings(transaction, attendeeUuid, [booking]) } : { uuid };
}

/** Reads off what a dry run has just booked and paid for. */
export async function previewBookings(
  { funds, now }: SchedulingTransaction,
  attendeeUuid: string,
  bookings: readonly Booking[],
): Promise<BookingPreview> {
  const dates = bookings.map(({ time, terms }) => ({
    time,
    cost: terms.cost,
    freeCancelUntil: freeCancelUntil(time, terms, now),
  }));
  const costOf = (some: typeof dates): number => some.reduce((sum, { cost }) => sum + cost, 0);
  return {
    credits: costOf(dates),
    nonRefundable: costOf(dates.filter((date) => date.freeCancelUntil === undefined)),
    balanceAfter: (await funds.get(attendeeUuid)).creditBalance,
    dates,
  };
}
