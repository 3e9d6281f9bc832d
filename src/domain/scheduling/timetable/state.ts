import type { StudioSettings } from '../../studio/studio.js';
import {
  addDays,
  type CalendarDate,
  dateOfDay,
  dayOf,
  type Weekday,
  weekdayOf,
  WEEKDAYS,
} from '../../time/calendar-date.js';
import { DAY } from '../../time/durations.js';
import type { Instant } from '../../time/instant.js';
import { TimeZone } from '../../time/time-zone.js';
import { sinceMidnight } from '../calendar/schedule.js';
import type { ClassDetails } from '../group-class/class-type.js';
import type { Obstacle } from '../group-class/obstacle.js';

export const START_TIME = /^([01]\d|2[0-3]):[0-5]\d$/;
export const MIN_WEEKS_AHEAD = 12;

/** What each date is made from. */
export interface ClassTemplate extends ClassDetails {
  readonly trainerUuid: string;
  readonly roomUuid?: string;
  /** On the studio's clock, such as `18:00`. */
  readonly startTime: string;
}

export interface PlannedDate {
  readonly date: CalendarDate;
  readonly template: ClassTemplate;
}

/** It is tried again each day. Unless the studio is closed then, it needs an admin's attention. */
export interface UnmadeDate extends PlannedDate {
  readonly obstacle: Obstacle;
}

export interface TimetableEntryState {
  readonly uuid: string;
  readonly classTypeUuid: string;
  /** For the dates that have not been reached yet. */
  readonly template: ClassTemplate;
  readonly from: CalendarDate;
  readonly until?: CalendarDate;
  /** For each of its weekdays, the first date that has not been reached yet. This is why none is made twice. */
  readonly nextDates: readonly CalendarDate[];
  readonly unmade: readonly UnmadeDate[];
  /** How far it was last extended. Absent when nothing is left to make. */
  readonly extendedThrough?: CalendarDate;
}

export const weekdayOfDate = (date: CalendarDate): Weekday => weekdayOf(dayOf(date));

export function daysOf({ nextDates }: Pick<TimetableEntryState, 'nextDates'>): Weekday[] {
  return WEEKDAYS.filter((day) => nextDates.some((date) => weekdayOfDate(date) === day));
}

export const needsAttention = ({ obstacle }: UnmadeDate): boolean => obstacle !== 'studio-closed';

export function hasBlockedDateOf(trainerUuid: string, { unmade }: TimetableEntryState): boolean {
  return unmade.some((date) => needsAttention(date) && date.template.trainerUuid === trainerUuid);
}

export function dateInStudio({ timeZone }: StudioSettings, now: Instant): CalendarDate {
  return dateOfDay(TimeZone.named(timeZone).dayAt(now));
}

/** The last date that has to exist. With a week to spare, no slot is offered that a date will need. */
export function timetableHorizon(studio: StudioSettings, now: Instant): CalendarDate {
  return addDays(dateInStudio(studio, now), (Math.max(MIN_WEEKS_AHEAD, studio.bookingHorizonWeeks) + 1) * 7);
}

/** Where the clocks skip its time, the moment at which they do. */
export function startOf(
  { date, template }: PlannedDate,
  zone: TimeZone,
): { time: Instant; skipped: boolean } {
  const wallClock = dayOf(date) * DAY + sinceMidnight(template.startTime);
  const time = zone.instantAt(wallClock);
  return { time, skipped: zone.wallClockAt(time) !== wallClock };
}
