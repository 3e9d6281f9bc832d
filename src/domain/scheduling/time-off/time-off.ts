import { invalidField } from '../../errors.js';
import type { CalendarDate } from '../../time/calendar-date.js';
import { assertInFuture, type Instant } from '../../time/instant.js';
import { assertAtMostDays, type Bound, type Range, spanOf } from '../../time/range.js';
import { overlap, type Span } from '../../time/span.js';
import type { TimeZone } from '../../time/time-zone.js';
import { REACH, trainingScheduled } from '../calendar/calendar.js';
import type { CalendarEvent } from '../calendar/events.js';
import { assertCancelableAtOnce, MAX_CANCELED_AT_ONCE } from '../cancel-limit.js';
import type { ClassState } from '../group-class/state.js';
import { endOf, type Length } from '../terms.js';
import type { Appointment } from '../training/state.js';

/** Bounds how far back to look for time off that is still running. */
export const MAX_TIME_OFF_DAYS = 731;

export interface TimeOffState extends Span {
  readonly uuid: string;
  readonly trainerUuid: string;
  /** An end that was given as a date. It follows the trainer's time zone, as an exact moment does not. */
  readonly firstDay?: CalendarDate;
  readonly lastDay?: CalendarDate;
}

/** `timeOff` on the same dates, for a trainer who is now in `zone`. */
export function onSameDaysIn(zone: TimeZone, timeOff: TimeOffState): TimeOffState {
  const { start } = spanOf({ from: timeOff.firstDay ?? timeOff.start }, zone);
  const { end } = spanOf({ to: timeOff.lastDay ?? timeOff.end }, zone);
  const changes = start !== timeOff.start || end !== timeOff.end;
  // With a date at one end and a moment at the other, nothing may be left between them.
  return changes && start < end ? { ...timeOff, start, end } : timeOff;
}

export interface TrainerBookings {
  readonly trainings: readonly Appointment[];
  readonly classes: readonly ClassState[];
}

export class TimeOff {
  readonly state: TimeOffState;
  readonly #events: CalendarEvent[] = [];

  private constructor(state: TimeOffState) {
    this.state = state;
  }

  static take(
    uuid: string,
    trainerUuid: string,
    range: Required<Range>,
    zone: TimeZone,
    now: Instant,
  ): TimeOff {
    const span = spanOf(range, zone);
    if (span.start === span.end) throw invalidField('error.time.endBeforeStart', { field: 'to' });
    assertInFuture('to', span.end, now);
    assertAtMostDays('to', span, MAX_TIME_OFF_DAYS, zone);
    const timeOff = new TimeOff({
      uuid,
      trainerUuid,
      ...span,
      firstDay: dateIn(range.from),
      lastDay: dateIn(range.to),
    });
    timeOff.#record('time-off.added');
    return timeOff;
  }

  static restore(state: TimeOffState): TimeOff {
    return new TimeOff(state);
  }

  get events(): readonly CalendarEvent[] {
    return this.#events;
  }

  /**
   * When a booking must start to be in the way: shortly before, or during the time off.
   * The second can be long, so it has a limit: enough to tell when too many are in the way.
   */
  startsToCheck(now: Instant): { starting: Span; limit?: number }[] {
    const { start, end } = this.state;
    return [
      { starting: { start: Math.max(start - REACH, now + 1), end: start } },
      { starting: { start: Math.max(start, now + 1), end }, limit: MAX_CANCELED_AT_ONCE + 1 },
    ].filter(({ starting }) => starting.start < starting.end);
  }

  /** Those of the trainer's upcoming bookings that have to be canceled for this time off. */
  displace(nearby: TrainerBookings, cancelTrainings: boolean): TrainerBookings {
    const inTheWay = (time: Instant, length: Pick<Length, 'durationMinutes'>): boolean =>
      overlap(this.state, { start: time, end: endOf(time, length) });
    const trainingsAndSeats = nearby.trainings.filter(({ time, terms }) => inTheWay(time, terms));
    const trainings = trainingsAndSeats.filter(({ classUuid }) => classUuid === undefined);
    const classes = nearby.classes.filter((groupClass) => inTheWay(groupClass.time, groupClass));

    if (!cancelTrainings && trainings.length + classes.length > 0)
      throw trainingScheduled([...trainings, ...classes]);
    assertCancelableAtOnce('to', Math.max(trainingsAndSeats.length, classes.length));
    return { trainings, classes };
  }

  remove(): void {
    this.#record('time-off.removed');
  }

  #record(type: 'time-off.added' | 'time-off.removed'): void {
    const { uuid: timeOffUuid, trainerUuid, start: from, end: to } = this.state;
    this.#events.push({ type, trainerUuid, data: { timeOffUuid, from, to } });
  }
}

const dateIn = (bound: Bound): CalendarDate | undefined => (typeof bound === 'number' ? undefined : bound);

export interface TimeOffRepository {
  add(timeOff: TimeOff): Promise<void>;
  overlapping(trainerUuid: string, span: Span): Promise<TimeOffState[]>;
  /** Of one trainer, or of all. */
  notOverYet(trainerUuid?: string): Promise<TimeOffState[]>;
  replace(timeOff: TimeOffState): Promise<void>;
  remove(trainerUuid: string, uuid: string, beforehand: (timeOff: TimeOff) => void): Promise<void>;
}
