import { type DomainError, invalidField } from '../errors.js';
import { type CalendarDate, type Day, dayOf } from './calendar-date.js';
import { DAY } from './durations.js';
import { FIRST_INSTANT, type Instant, LAST_INSTANT } from './instant.js';
import type { Span } from './span.js';
import type { TimeZone } from './time-zone.js';

/** One end of a range, as people give it: an exact moment, or a whole day. */
export type Bound = Instant | CalendarDate;

export interface Range {
  readonly from?: Bound;
  readonly to?: Bound;
}

/** The time that `range` covers in `zone`. A date as `to` includes that day; an end left out is open. */
export function spanOf({ from = FIRST_INSTANT, to = LAST_INSTANT }: Range, zone: TimeZone): Span {
  const start = typeof from === 'number' ? from : zone.startOf(dayOf(from));
  const end = typeof to === 'number' ? to : zone.startOf(dayOf(to) + 1);
  const reversed = typeof to === 'number' ? start > end : dayHolding(from, zone) > dayOf(to);
  if (reversed) throw reversedRange('from', 'to');
  return { start, end };
}

/** As `spanOf`, but with no `from` it starts at `since`, unless it has ended by then. */
export function spanSince(since: Instant, range: Range, zone: TimeZone): Span {
  const span = spanOf(range, zone);
  return range.from === undefined && since < span.end ? { start: since, end: span.end } : span;
}

export function dayHolding(bound: Bound, zone: TimeZone): Day {
  return typeof bound === 'number' ? zone.dayAt(bound) : dayOf(bound);
}

export function reversedRange(fromField: string, toField: string): DomainError {
  return invalidField('error.time.reversedRange', { field: fromField, toField }, 'date-from-after-date-to');
}

/** A clock change inside the span does not push it over the limit. */
export function assertAtMostDays(field: string, span: Span, days: number, zone: TimeZone): void {
  const onTheWallClock = zone.wallClockAt(span.end) - zone.wallClockAt(span.start);
  if (Math.min(span.end - span.start, onTheWallClock) > days * DAY) {
    throw invalidField('error.time.rangeTooLong', { field, days });
  }
}
