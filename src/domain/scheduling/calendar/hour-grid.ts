import { invalidField } from '../../errors.js';
import { type CalendarDate, dateOfDay, type Day } from '../../time/calendar-date.js';
import type { Instant } from '../../time/instant.js';
import { type Bound, dayHolding, reversedRange } from '../../time/range.js';
import { merge, overlapsAny, type Span } from '../../time/span.js';
import { TimeZone } from '../../time/time-zone.js';
import { closedTime, MAX_DAYS_AT_ONCE, type TrainerHours, windows } from './availability.js';
import { busyTime, hourFrom } from './calendar.js';

export interface GridHour {
  readonly hour: Instant;
  /** The whole hour is within open time, booked or not. */
  readonly open: boolean;
  /** Open, free, and still to come. */
  readonly available: boolean;
  readonly hasTrainingScheduled: boolean;
}

export interface GridDay {
  readonly date: CalendarDate;
  readonly hours: readonly GridHour[];
}

/** Both days are included. */
export interface DayRange {
  readonly first: Day;
  readonly last: Day;
}

export function daysBetween(dateFrom: Bound, dateTo: Bound, zone: TimeZone): DayRange {
  const first = dayHolding(dateFrom, zone);
  const last = dayHolding(dateTo, zone);
  const reversedWithinDay = typeof dateFrom === 'number' && typeof dateTo === 'number' && dateFrom > dateTo;
  if (first > last || reversedWithinDay) throw reversedRange('dateFrom', 'dateTo');
  if (last - first >= MAX_DAYS_AT_ONCE) {
    throw invalidField('error.time.rangeTooLong', { field: 'dateTo', days: MAX_DAYS_AT_ONCE });
  }
  return { first, last };
}

export function spanOfDays({ first, last }: DayRange, zone: TimeZone): Span {
  return { start: zone.startOf(first), end: zone.startOf(last + 1) };
}

/** Each of the trainer's days with all its full hours: 23 or 25 of them when the clocks change. */
export function hourGrid(hours: TrainerHours, days: DayRange, now: Instant): GridDay[] {
  const zone = TimeZone.named(hours.schedule.timeZone);
  const { reservations } = hours.calendar;
  const openTime = windows(hours, spanOfDays(days, zone));
  const closed = merge(closedTime(hours));
  const busy = merge(reservations.map(busyTime));
  const training = merge(reservations.filter(({ side }) => side === 'trainer'));

  const describe = (hour: Instant): GridHour => {
    const span = hourFrom(hour);
    const open =
      openTime.some(({ start, end }) => start <= hour && span.end <= end) && !overlapsAny(closed, span);
    const available = open && hour > now && !overlapsAny(busy, span);
    return { hour, open, available, hasTrainingScheduled: overlapsAny(training, span) };
  };
  return Array.from({ length: days.last - days.first + 1 }, (_, index) => {
    const day = days.first + index;
    return {
      date: dateOfDay(day),
      hours: zone.fullHours(spanOfDays({ first: day, last: day }, zone)).map(describe),
    };
  });
}

export function hourIn(grid: readonly GridDay[], time: Instant): GridHour {
  const found = grid.flatMap(({ hours }) => hours).find(({ hour }) => hour === time);
  if (!found) throw invalidField('error.calendar.notFullHour', { field: 'time' }, 'not-full-hour');
  return found;
}
