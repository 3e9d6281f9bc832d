import { invalidField } from '../../errors.js';
import { validCount } from '../../limits.js';
import { type Weekday, weekdayOf } from '../../time/calendar-date.js';
import { DAY, HOUR, MINUTE } from '../../time/durations.js';
import type { Span } from '../../time/span.js';
import { TimeZone } from '../../time/time-zone.js';
import type { CalendarEvent } from './events.js';

export const STEP_BOUNDS = { minimum: 5, maximum: 1440 } as const;
export const MAX_WEEKLY_HOURS = 168;
export const WALL_CLOCK = /^(([01]\d|2[0-3]):[0-5]\d|24:00)$/;
const DEFAULT_STEP_MINUTES = 60;

/** Wall-clock times such as `09:00`. `to` may be `24:00`. */
export interface WeeklyHours {
  readonly day: Weekday;
  readonly from: string;
  readonly to: string;
}

export interface ScheduleState {
  readonly trainerUuid: string;
  readonly timeZone: string;
  readonly slotStepMinutes: number;
  readonly weeklyHours: readonly WeeklyHours[];
}

export interface WeekPlan {
  readonly timeZone: string;
  readonly slotStepMinutes?: number;
  readonly weeklyHours: readonly WeeklyHours[];
}

/** A trainer's ordinary week. It is only ever replaced whole, and that leaves bookings alone. */
export class Schedule {
  readonly state: ScheduleState;
  readonly events: readonly CalendarEvent[];

  constructor(
    trainerUuid: string,
    { timeZone, slotStepMinutes = DEFAULT_STEP_MINUTES, weeklyHours }: WeekPlan,
  ) {
    if (weeklyHours.length > MAX_WEEKLY_HOURS) {
      throw invalidField('error.calendar.tooManyWeeklyHours', {
        field: 'weeklyHours',
        maximum: MAX_WEEKLY_HOURS,
      });
    }
    this.state = {
      trainerUuid,
      timeZone: TimeZone.validName('timeZone', timeZone),
      slotStepMinutes: validCount('slotStepMinutes', slotStepMinutes, STEP_BOUNDS),
      weeklyHours: weeklyHours.map(validHours),
    };
    this.events = [{ type: 'schedule.changed', trainerUuid, data: { timeZone: this.state.timeZone } }];
  }
}

/** A new trainer has no open hours, and is in the studio's zone. */
export function emptySchedule(trainerUuid: string, studioZone: string): ScheduleState {
  return { trainerUuid, timeZone: studioZone, slotStepMinutes: DEFAULT_STEP_MINUTES, weeklyHours: [] };
}

/**
 * The moments of `span` at which the wall clock shows a time within the weekly hours.
 * So a time that a clock change skips is never open, and one that it repeats is open twice.
 */
export function weeklyOpenTime({ timeZone, weeklyHours }: ScheduleState, span: Span): Span[] {
  const open: Span[] = [];
  for (const { start, end, offset } of TimeZone.named(timeZone).stretches(span)) {
    for (let day = Math.floor((start + offset) / DAY); day * DAY < end + offset; day++) {
      const weekday = weekdayOf(day);
      const midnight = day * DAY - offset;
      for (const hours of weeklyHours) {
        if (hours.day !== weekday) continue;
        const from = Math.max(start, midnight + sinceMidnight(hours.from));
        const to = Math.min(end, midnight + sinceMidnight(hours.to));
        if (from < to) open.push({ start: from, end: to });
      }
    }
  }
  return open;
}

export function sinceMidnight(wallClock: string): number {
  return Number(wallClock.slice(0, 2)) * HOUR + Number(wallClock.slice(3)) * MINUTE;
}

function validHours({ day, from, to }: WeeklyHours, index: number): WeeklyHours {
  for (const [field, time] of Object.entries({ from, to })) {
    if (!WALL_CLOCK.test(time))
      throw invalidField('error.calendar.badTimeOfDay', { field: `weeklyHours.${index}.${field}` });
  }
  if (from >= to) {
    throw invalidField('error.calendar.pastMidnight', { field: `weeklyHours.${index}.to` });
  }
  return { day, from, to };
}

export interface ScheduleRepository {
  get(trainerUuid: string): Promise<ScheduleState>;
  replace(schedule: Schedule): Promise<void>;
}
