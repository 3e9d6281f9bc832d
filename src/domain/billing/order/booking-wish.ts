import { conflict, invalidField } from '../../errors.js';
import type { BookingWish, OrderBooking } from './state.js';

/** The fields of a seat or of a personal training, and not of both. */
export function validWish(
  { userUuid, ...wish }: BookingWish & { userUuid?: string },
  buyerUuid: string,
): BookingWish {
  if (userUuid !== undefined && userUuid !== buyerUuid) {
    throw invalidField('error.order.bookForBuyer', { field: 'book.userUuid' });
  }
  const { classUuid, ...training } = wish;
  const isSeat = classUuid !== undefined && Object.values(training).every((value) => value === undefined);
  const isTraining = classUuid === undefined && training.time !== undefined;
  if (!isSeat && !isTraining) throw invalidField('error.order.classOrTime', { field: 'book' });
  return wish;
}

/** The buyer agreed to a booking that they could cancel for free, and must not be given one that they cannot. */
export function assertNotNewlyLate({ wasLate }: OrderBooking, isLateNow: boolean): void {
  if (isLateNow && !wasLate) throw conflict('booking-now-late', 'error.order.bookingNowLate');
}
