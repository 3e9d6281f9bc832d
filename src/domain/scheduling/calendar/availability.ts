import type { StudioSettings, StudioState } from '../../studio/studio.js';
import { DAY, MINUTE, WEEK } from '../../time/durations.js';
import type { Instant } from '../../time/instant.js';
import { assertAtMostDays, type Range, spanOf } from '../../time/range.js';
import { merge, overlap, overlapsAny, type Span, widen } from '../../time/span.js';
import { TimeZone } from '../../time/time-zone.js';
import { endOf, endOfBuffer, type Length } from '../terms.js';
import {
  busyTime,
  Calendar,
  type CalendarEntries,
  hourFrom,
  hourNotAvailable,
  personCalendar,
  REACH,
  type Reservable,
  type Reservation,
} from './calendar.js';
import { type ScheduleState, weeklyOpenTime } from './schedule.js';

export const MAX_DAYS_AT_ONCE = 92;

/** All that decides when a trainer can be booked. It must hold what is within `REACH` of the time asked about. */
export interface TrainerHours {
  readonly schedule: ScheduleState;
  readonly calendar: CalendarEntries;
  readonly timeOff: readonly Span[];
}

export interface SlotSearch {
  readonly starting: Span;
  readonly length: Length;
  /** For a move: the training, which does not block itself, and what else its attendee has booked. */
  readonly moving?: { readonly uuid: string; readonly attendeeReservations: readonly Reservation[] };
}

export type BookingPolicy = Pick<StudioSettings, 'minNoticeMinutes' | 'bookingHorizonWeeks'>;

/** The time to search for slots: from now, and for a week, unless `range` says otherwise. */
export function searchedSpan({ from, to }: Range, zone: TimeZone, now: Instant): Span {
  const { start: asked, end } = spanOf({ from, to }, zone);
  // A `to` that has passed leaves nothing to search, which is no fault of the caller's.
  const start = from === undefined ? Math.min(now, end) : asked;
  const span = { start, end: to === undefined ? start + WEEK : end };
  assertAtMostDays('to', span, MAX_DAYS_AT_ONCE, zone);
  return span;
}

/** The part of `span` in which a training may start, if it is booked at `now`. */
export function withinBookingPeriod(span: Span, policy: BookingPolicy, now: Instant): Span {
  return {
    start: Math.max(span.start, now + Math.max(1, policy.minNoticeMinutes * MINUTE)),
    end: Math.min(span.end, now + policy.bookingHorizonWeeks * WEEK + 1),
  };
}

/** The starts of the slots that are open and free, in order. */
export function freeSlots(hours: TrainerHours, { starting, length, moving }: SlotSearch): Instant[] {
  const busy = (reservations: readonly Reservation[]): Span[] =>
    reservations.filter(({ uuid }) => uuid !== moving?.uuid).map(busyTime);
  const trainerBusy = merge(busy(hours.calendar.reservations));
  const blocked = merge([...closedTime(hours), ...busy(moving?.attendeeReservations ?? [])]);

  // The buffer keeps other trainings away, but may run on into closed time.
  return steps(hours, starting, length).filter(
    (start) =>
      !overlapsAny(blocked, { start, end: endOf(start, length) }) &&
      !overlapsAny(trainerBusy, { start, end: endOfBuffer(start, length) }),
  );
}

/** Refuses a time that the trainer does not offer. Whether someone has taken it is the calendar's to say. */
export function assertOffered(
  hours: TrainerHours,
  { time, terms }: { time: Instant; terms: Length },
  policy: BookingPolicy,
  now: Instant,
): void {
  const starting = withinBookingPeriod({ start: time, end: time + 1 }, policy, now);
  if (starting.start > time) {
    throw hourNotAvailable('error.calendar.tooSoon', { minutes: policy.minNoticeMinutes });
  }
  if (starting.end <= time) {
    throw hourNotAvailable('error.calendar.tooFarAhead', { weeks: policy.bookingHorizonWeeks });
  }
  const training = { start: time, end: endOf(time, terms) };
  if (
    steps(hours, starting, terms).length === 0 ||
    closedTime(hours).some((span) => overlap(span, training))
  ) {
    throw hourNotAvailable('error.calendar.notOffered');
  }
}

/** Staff can book outside the open hours, but a trainer who is away is not free. */
export function assertNotAway(
  timeOff: readonly Span[],
  { time, terms }: { time: Instant; terms: Length },
): void {
  const training = { start: time, end: endOf(time, terms) };
  if (timeOff.some((span) => overlap(span, training))) throw hourNotAvailable('error.calendar.timeOff');
}

/** Whether a trainer could be given `booking`, inside their open hours or not. */
export function canStandIn(
  trainerUuid: string,
  { calendar, timeOff }: TrainerHours,
  booking: Reservable,
): boolean {
  const span = { start: booking.time, end: endOf(booking.time, booking.terms) };
  return (
    !timeOff.some((away) => overlap(away, span)) &&
    new Calendar(personCalendar(trainerUuid), calendar).isFreeFor(booking, 'trainer')
  );
}

export function assertNotClosed(
  { closedTimes = [] }: StudioState,
  { time, terms }: { time: Instant; terms: Length },
): void {
  const training = { start: time, end: endOf(time, terms) };
  if (closedTimes.some((span) => overlap(span, training))) throw hourNotAvailable('error.closure.closed');
}

/** A closure takes slots away as time off does. */
export function withClosures(hours: TrainerHours, { closedTimes = [] }: StudioState): TrainerHours {
  return closedTimes.length === 0 ? hours : { ...hours, timeOff: [...hours.timeOff, ...closedTimes] };
}

/** Those of `starts` at which one of the rooms is free. A training that is `moving` does not block itself. */
export function withFreeRoom(
  starts: readonly Instant[],
  rooms: readonly CalendarEntries[],
  { length, moving }: SlotSearch,
): Instant[] {
  const taken = rooms.map(({ reservations }) =>
    merge(reservations.filter(({ uuid }) => uuid !== moving?.uuid).map(busyTime)),
  );
  return starts.filter((start) =>
    taken.some((busy) => !overlapsAny(busy, { start, end: endOfBuffer(start, length) })),
  );
}

/** Weekly hours and hours opened by hand, joined where they touch. */
export function windows({ schedule, calendar }: TrainerHours, span: Span): Span[] {
  return merge([...weeklyOpenTime(schedule, widen(span, REACH)), ...calendar.openedHours.map(hourFrom)]);
}

export function closedTime({ calendar, timeOff }: TrainerHours): Span[] {
  return [...calendar.closedHours.map(hourFrom), ...timeOff];
}

/** Every step in `starting` from which a training of `length` ends inside its window. */
function steps(hours: TrainerHours, starting: Span, length: Length): Instant[] {
  const step = hours.schedule.slotStepMinutes * MINUTE;
  const zone = TimeZone.named(hours.schedule.timeZone);
  const starts: Instant[] = [];
  for (const window of windows(hours, starting)) {
    if (!overlap(window, starting)) continue;
    for (const run of window.end - window.start > DAY ? cutAtMidnights(window, starting, zone) : [window]) {
      const first = run.start + Math.max(0, Math.ceil((starting.start - run.start) / step)) * step;
      const limit = Math.min(run.end, starting.end);
      for (let start = first; start < limit && endOf(start, length) <= window.end; start += step)
        starts.push(start);
    }
  }
  return starts;
}

/** A window can be endless, so it is cut only where it meets `starting`. */
function cutAtMidnights(window: Span, starting: Span, zone: TimeZone): Span[] {
  const runs: Span[] = [];
  const limit = Math.min(window.end, starting.end);
  let day = zone.dayAt(Math.max(window.start, starting.start));
  for (let start = Math.max(window.start, zone.startOf(day)); start < limit;) {
    const end = Math.min(window.end, zone.startOf(++day));
    runs.push({ start, end });
    start = end;
  }
  return runs;
}
