import { conflict, type DomainError } from '../../errors.js';
import type { StudioSettings } from '../../studio/studio.js';
import { weekdayOf, WEEKDAYS } from '../../time/calendar-date.js';
import { DAY } from '../../time/durations.js';
import { formatInstant, type Instant } from '../../time/instant.js';
import type { Span } from '../../time/span.js';
import { TimeZone } from '../../time/time-zone.js';
import type { Calendar } from '../calendar/calendar.js';
import type { Booking } from './booking.js';

// Both limits bind attendees only. Staff pass them.

/** Nothing, where classes can be booked however far ahead. */
export function bookingOpensAt(
  classTime: Instant,
  { classBookingOpensDays: days }: StudioSettings,
): Instant | undefined {
  return days === undefined ? undefined : classTime - days * DAY;
}

export function assertBookingOpen(
  { time, by }: Pick<Booking, 'time' | 'by'>,
  studio: StudioSettings,
  now: Instant,
): void {
  const opensAt = bookingOpensAt(time, studio);
  if (by === 'trainer' || opensAt === undefined || now >= opensAt) return;
  const days = (time - opensAt) / DAY;
  throw conflict('booking-not-open', 'error.class.bookingNotOpen', { days }).withDetails({
    opensAt: formatInstant(opensAt),
  });
}

/** From Monday, in the studio's zone. */
function weekOf(time: Instant, { timeZone }: StudioSettings): Span {
  const zone = TimeZone.named(timeZone);
  const day = zone.dayAt(time);
  const monday = day - WEEKDAYS.indexOf(weekdayOf(day));
  return { start: zone.startOf(monday), end: zone.startOf(monday + 7) };
}

/** Where the attendee's calendar has to be loaded for `isWithinWeeklyLimit`. */
export function momentsToCount(time: Instant, studio: StudioSettings): Instant[] {
  if (studio.maxBookingsPerWeek === undefined) return [];
  const { start } = weekOf(time, studio);
  return [1, 3, 5, 7].map((days) => start + days * DAY);
}

/** A move within a week adds nothing to it, even where staff have booked past the limit. */
export function isWithinWeeklyLimit(
  { uuid, time, by }: Pick<Booking, 'uuid' | 'time' | 'by'>,
  { entries }: Calendar,
  studio: StudioSettings,
  leaving?: Instant,
): boolean {
  if (by === 'trainer' || studio.maxBookingsPerWeek === undefined) return true;
  const { start, end } = weekOf(time, studio);
  const inWeek = (moment: Instant): boolean => start <= moment && moment < end;
  if (leaving !== undefined && inWeek(leaving)) return true;
  const others = entries.reservations.filter(
    (each) => each.side === 'attendee' && each.uuid !== uuid && inWeek(each.start),
  );
  return others.length < studio.maxBookingsPerWeek;
}

export function weeklyLimit({ maxBookingsPerWeek: maximum = 0 }: StudioSettings): DomainError {
  return conflict('weekly-limit', 'error.booking.weeklyLimit', { maximum });
}
