import { type Actor, isAttendee, isStaff, runsCalendarOf } from '../../actor.js';
import { conflict, forbidden, invalidField } from '../../errors.js';
import { validNote } from '../../limits.js';
import type { StudioSettings } from '../../studio/studio.js';
import { assertInFuture, type Instant } from '../../time/instant.js';
import { after } from '../../time/span.js';
import type { BookingPolicy } from '../calendar/availability.js';
import { type CalendarOwner, personCalendar } from '../calendar/calendar.js';
import { listed, type ListedTraining } from '../listed-training.js';
import { type Parties, type Side, sideOf } from '../side.js';
import type { Terms } from '../terms.js';
import { bookableType, type TrainingTypeState } from '../training-type.js';
import type { Cause } from './events.js';
import type { Appointment } from './state.js';
import type { TrainingSearch } from './training-search.js';

export interface BookingRequest extends Parties {
  readonly uuid: string;
  readonly time: Instant;
  readonly typeUuid?: string;
  readonly notes?: string;
  readonly outsideHours?: boolean;
}

export interface Offer {
  readonly type: TrainingTypeState;
  readonly studio: StudioSettings;
}

/** A request with its terms settled. It becomes a training once it has its slot and is paid. */
export interface Booking extends Appointment {
  readonly typeUuid?: string;
  readonly notes: string;
  readonly by: Side;
  readonly seriesUuid?: string;
  readonly cause?: Cause;
}

/** Whom `actor` is booking for. */
export function attendeeFor(actor: Actor, userUuid: string | undefined): string {
  if (userUuid === undefined && !isAttendee(actor)) {
    throw invalidField('userUuid', 'is needed: say which attendee the training is for');
  }
  if (userUuid !== undefined && userUuid !== actor.uuid && !isStaff(actor)) {
    throw forbidden('Only a trainer or an admin can book for someone else.');
  }
  return userUuid ?? actor.uuid;
}

export function assertMayBook(actor: Actor, request: Parties & Pick<BookingRequest, 'outsideHours'>): void {
  const side = sideOf(actor, request);
  if (side === 'trainer' && !runsCalendarOf(actor, request.trainerUuid)) {
    throw forbidden('A trainer can book for others on their own calendar only.');
  }
  if (request.outsideHours) assertStudio(side, 'book outside the open hours');
  if (request.attendeeUuid === request.trainerUuid) {
    throw conflict('cannot-train-self', 'Nobody trains themselves. Choose another trainer or attendee.');
  }
}

export function planBooking(request: BookingRequest, actor: Actor, offer: Offer, now: Instant): Booking {
  const { uuid, attendeeUuid, trainerUuid, time, notes = '' } = request;
  assertInFuture('time', time, now);
  const { uuid: typeUuid, durationMinutes, bufferMinutes, credits: cost } = bookableType(offer.type);
  const by = sideOf(actor, request);
  const terms = {
    durationMinutes,
    bufferMinutes,
    cost,
    ...cancellationTerms(cost, offer.studio),
  };
  return { uuid, attendeeUuid, trainerUuid, time, terms, typeUuid, notes: validNote('notes', notes), by };
}

/** What costs nothing earns no bonus, or booking and canceling it would create credits. */
export function cancellationTerms(
  cost: number,
  { freeCancelHours, lateCancelBonus }: StudioSettings,
): Pick<Terms, 'freeCancelHours' | 'lateCancelBonus'> {
  return { freeCancelHours, lateCancelBonus: cost > 0 ? lateCancelBonus : 0 };
}

/** Credits keep one person from taking every slot. Where there are none to pay, this limit does. */
export function isLimitedToOne(booking: Booking): boolean {
  return booking.terms.cost === 0 && booking.by === 'attendee';
}

export function upcomingOfSameType({ attendeeUuid, typeUuid }: Booking, now: Instant): TrainingSearch {
  return { personUuid: attendeeUuid, side: 'attendee', starting: after(now), typeUuid, limit: 1 };
}

/** Staff can book a series further ahead than slots are offered. */
export function bookingPolicyFor(
  { by, cause }: Partial<Pick<Booking, 'by' | 'cause'>>,
  studio: BookingPolicy,
): BookingPolicy {
  return cause === 'series' && by === 'trainer' ? { ...studio, bookingHorizonWeeks: Infinity } : studio;
}

export function assertMayRepeat(booking: Booking): void {
  if (!isLimitedToOne(booking)) return;
  throw conflict(
    'free-training-limit',
    'A free training cannot be booked weekly. Book one, or ask the studio.',
  );
}

export function assertFirstFreeTraining(upcomingOfThatType: readonly ListedTraining[]): void {
  if (upcomingOfThatType.length === 0) return;
  throw conflict(
    'free-training-limit',
    'You can book one free training of this type at a time. Move the one you have, or ask the studio.',
    listed(upcomingOfThatType),
  );
}

export function assertStudio(side: Side, action: string): void {
  if (side === 'attendee') throw forbidden(`Only the studio can ${action}, not the training's attendee.`);
}

/** The calendars that a training is in. For a seat, the trainer's time is held by the class. */
export function calendarsOf({ trainerUuid, attendeeUuid, classUuid }: Appointment): [CalendarOwner, Side][] {
  const attendee: [CalendarOwner, Side] = [personCalendar(attendeeUuid), 'attendee'];
  return classUuid === undefined ? [[personCalendar(trainerUuid), 'trainer'], attendee] : [attendee];
}
