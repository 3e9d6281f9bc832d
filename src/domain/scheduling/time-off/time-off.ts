import { invalidField } from '../../errors.js';
import type { CalendarDate } from '../../time/calendar-date.js';
import { assertInFuture, type Instant } from '../../time/instant.js';
import { assertAtMostDays, type Bound, type Range, spanOf } from '../../time/range.js';
import type { Span } from '../../time/span.js';
import type { TimeZone } from '../../time/time-zone.js';
import { trainingScheduled } from '../calendar/calendar.js';
import type { CalendarEvent } from '../calendar/events.js';
import { assertCancelableAtOnce } from '../cancel-limit.js';
import { bookingsIn, type TrainerBookings } from './in-the-way.js';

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

export function validTimeOff(range: Required<Range>, zone: TimeZone, now: Instant): Span {
  const span = spanOf(range, zone);
  if (span.start === span.end) throw invalidField('error.time.endBeforeStart', { field: 'to' });
  assertInFuture('to', span.end, now);
  assertAtMostDays('to', span, MAX_TIME_OFF_DAYS, zone);
  return span;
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
    const span = validTimeOff(range, zone, now);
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

  /** Those of the trainer's upcoming bookings that have to be canceled for this time off. */
  displace(nearby: TrainerBookings, cancelTrainings: boolean): TrainerBookings {
    const { trainings, classes, seats } = bookingsIn(this.state, nearby);

    if (!cancelTrainings && trainings.length + classes.length > 0)
      throw trainingScheduled([...trainings, ...classes]);
    assertCancelableAtOnce('to', Math.max(trainings.length + seats, classes.length));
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
