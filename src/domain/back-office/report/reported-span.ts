import { dateOfDay, type Day } from '../../time/calendar-date.js';
import { DAY } from '../../time/durations.js';
import { FIRST_INSTANT, type Instant, LAST_INSTANT } from '../../time/instant.js';
import { assertAtMostDays, dayHolding, type Range, spanOf } from '../../time/range.js';
import type { Span } from '../../time/span.js';
import type { TimeZone } from '../../time/time-zone.js';

export const MAX_REPORT_DAYS = 366;

/** An end that is left out is that of the other end's month. With neither, it is this month. */
export function reportedSpan({ from, to }: Range, zone: TimeZone, now: Instant): Span {
  // As an instant, `to` is the first moment after the range.
  const month = monthOf(dayHolding(from ?? (typeof to === 'number' ? to - 1 : to) ?? now, zone));
  const span = spanOf({ from: from ?? dateOfDay(month.first), to: to ?? dateOfDay(month.last) }, zone);
  assertAtMostDays('to', span, MAX_REPORT_DAYS, zone);
  return { start: Math.max(span.start, FIRST_INSTANT), end: Math.min(span.end, LAST_INSTANT) };
}

function monthOf(day: Day): { first: Day; last: Day } {
  const date = new Date(day * DAY);
  return { first: date.setUTCDate(1) / DAY, last: date.setUTCMonth(date.getUTCMonth() + 1, 0) / DAY };
}
