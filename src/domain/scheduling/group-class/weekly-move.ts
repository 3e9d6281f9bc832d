import { invalidField } from '../../errors.js';
import {
  addDays,
  type CalendarDate,
  type Day,
  dayOf,
  type Weekday,
  weekdayOf,
} from '../../time/calendar-date.js';
import { DAY } from '../../time/durations.js';
import type { Instant } from '../../time/instant.js';
import type { TimeZone } from '../../time/time-zone.js';
import type { ClassState } from './state.js';

const MAX_DAYS_MOVED = 6;

/**
 * A new time for one date of a repeating class, as it applies to the later ones:
 * its clock time to all of them, and its weekday only to those that share that date's.
 */
export class WeeklyMove {
  readonly sinceMidnight: number;
  readonly #weekday: Weekday;
  readonly #days: number;

  constructor(
    private readonly first: ClassState,
    private readonly time: Instant,
    private readonly zone: TimeZone,
  ) {
    const day = zone.dayAt(time);
    this.sinceMidnight = zone.wallClockAt(time) - day * DAY;
    this.#weekday = weekdayOf(this.#plannedDay(first));
    this.#days = day === zone.dayAt(first.time) ? 0 : day - this.#plannedDay(first);
    // Further, and a timetable entry would lose a week or have one twice.
    if (first.timetableDate !== undefined && Math.abs(this.#days) > MAX_DAYS_MOVED) {
      throw invalidField('error.timetable.movedTooFar', { field: 'time', maximum: MAX_DAYS_MOVED });
    }
  }

  /** Where a date of the timetable entry goes. */
  dateFor(date: CalendarDate): CalendarDate {
    return weekdayOf(dayOf(date)) === this.#weekday ? addDays(date, this.#days) : date;
  }

  /** Nothing, if the clocks skip it. */
  timeFor(later: ClassState): Instant | undefined {
    if (later.uuid === this.first.uuid) return this.time;
    return timeOn(this.#dayFor(later), this.sinceMidnight, this.zone);
  }

  #dayFor(later: ClassState): Day {
    const planned = this.#plannedDay(later);
    // An earlier date that was put off until after the first must not be sent back to its own week.
    const changesDay =
      this.#days !== 0 && weekdayOf(planned) === this.#weekday && planned >= this.#plannedDay(this.first);
    return changesDay ? planned + this.#days : this.zone.dayAt(later.time);
  }

  #plannedDay({ timetableDate, time }: ClassState): Day {
    return timetableDate === undefined ? this.zone.dayAt(time) : dayOf(timetableDate);
  }
}

/** Nothing, if the clocks skip that time on that day. */
export function timeOn(day: Day, sinceMidnight: number, zone: TimeZone): Instant | undefined {
  const wallClock = day * DAY + sinceMidnight;
  const time = zone.instantAt(wallClock);
  return zone.wallClockAt(time) === wallClock ? time : undefined;
}
