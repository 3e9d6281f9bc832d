import type { Instant } from '../../time/instant.js';
import { overlap, type Span } from '../../time/span.js';
import { REACH } from '../calendar/calendar.js';
import type { ClassState } from '../group-class/state.js';
import { endOf, type Length } from '../terms.js';
import type { Appointment } from '../training/state.js';

export interface TrainerBookings {
  readonly trainings: readonly Appointment[];
  readonly classes: readonly ClassState[];
}

/** When a booking must start to be in the way of `span`: shortly before it, or during it. Only the second can be long. */
export function startsToCheck(
  { start, end }: Span,
  now: Instant,
  limit?: number,
): { starting: Span; limit?: number }[] {
  return [
    { starting: { start: Math.max(start - REACH, now + 1), end: start } },
    { starting: { start: Math.max(start, now + 1), end }, limit },
  ].filter(({ starting }) => starting.start < starting.end);
}

/** Those of `nearby` that overlap `span`. Seats go with their class, and are only counted. */
export function bookingsIn(span: Span, nearby: TrainerBookings): TrainerBookings & { seats: number } {
  const inTheWay = (time: Instant, length: Pick<Length, 'durationMinutes'>): boolean =>
    overlap(span, { start: time, end: endOf(time, length) });
  const trainingsAndSeats = nearby.trainings.filter(({ time, terms }) => inTheWay(time, terms));
  const trainings = trainingsAndSeats.filter(({ classUuid }) => classUuid === undefined);
  const classes = nearby.classes.filter((groupClass) => inTheWay(groupClass.time, groupClass));
  return { trainings, classes, seats: trainingsAndSeats.length - trainings.length };
}
