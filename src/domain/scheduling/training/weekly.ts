import { conflict, type DomainError } from '../../errors.js';
import { validCount } from '../../limits.js';
import { type CalendarDate, dateOfDay } from '../../time/calendar-date.js';
import { DAY, WEEK } from '../../time/durations.js';
import { formatInstant, type Instant } from '../../time/instant.js';
import type { TimeZone } from '../../time/time-zone.js';
import { hourNotAvailable } from '../calendar/calendar.js';

export const WEEKS_BOUNDS = { minimum: 2, maximum: 52 } as const;

/** One date of something weekly, and what keeps it from being booked, if anything does. */
export interface WeeklyDate {
  readonly date: CalendarDate;
  readonly time: Instant;
  readonly obstacle?: DomainError;
}

/** The same wall-clock time in `zone`, week after week, however the clocks change. */
export function weeklyDates(first: Instant, weeks: number, zone: TimeZone): WeeklyDate[] {
  return Array.from({ length: validCount('weeks', weeks, WEEKS_BOUNDS) }, (_, week) => {
    const wallClock = zone.wallClockAt(first) + week * WEEK;
    const time = week === 0 ? first : zone.instantAt(wallClock);
    const skipped = zone.wallClockAt(time) !== wallClock;
    const obstacle = skipped ? hourNotAvailable('error.calendar.clocksSkip') : undefined;
    return { date: dateOfDay(Math.floor(wallClock / DAY)), time, obstacle };
  });
}

export function timesToBook(dates: readonly WeeklyDate[], skipUnavailable: boolean): Instant[] {
  assertDatesAvailable(dates, skipUnavailable);
  return dates.filter(({ obstacle }) => !obstacle).map(({ time }) => time);
}

/** All of `dates` or none, unless those in the way may be skipped. Where skipping is no choice, leave it out. */
export function assertDatesAvailable(dates: readonly WeeklyDate[], skipUnavailable?: boolean): void {
  const canSkip = skipUnavailable !== undefined && dates.some(({ obstacle }) => !obstacle);
  const unavailable = dates.flatMap(({ date, time, obstacle }) =>
    obstacle ? { date, time: formatInstant(time), slug: obstacle.slug, message: obstacle.reason } : [],
  );
  const [first] = unavailable;
  if (!first || (skipUnavailable && canSkip)) return;

  const refusal = canSkip ? 'error.weekly.someUnavailable' : 'error.weekly.allUnavailable';
  const inTheWay = unavailable.map(({ date }) => date).join(', ');
  throw conflict(first.slug, refusal, { dates: inTheWay }).withDetails({ unavailable });
}
