import { dateInStudio } from '../../../domain/scheduling/timetable/state.js';
import type { StudioSettings } from '../../../domain/studio/studio.js';
import { dateOfDay } from '../../../domain/time/calendar-date.js';
import type { Instant } from '../../../domain/time/instant.js';
import { assertAtMostDays, dayHolding, type Range, spanOf } from '../../../domain/time/range.js';
import type { Span } from '../../../domain/time/span.js';
import { TimeZone } from '../../../domain/time/time-zone.js';

export const MAX_OVERVIEW_DAYS = 14;

/** An overview has no pages, so its range is short. By default, today. */
export function overviewSpan({ from, to }: Range, studio: StudioSettings, now: Instant): Span {
  const zone = TimeZone.named(studio.timeZone);
  const start = from ?? dateInStudio(studio, now);
  const span = spanOf({ from: start, to: to ?? dateOfDay(dayHolding(start, zone)) }, zone);
  assertAtMostDays('to', span, MAX_OVERVIEW_DAYS, zone);
  return span;
}
