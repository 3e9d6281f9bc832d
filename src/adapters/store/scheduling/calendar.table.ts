import type { CalendarEntries, Reservation } from '../../../domain/scheduling/calendar/calendar.js';
import type { ScheduleState } from '../../../domain/scheduling/calendar/schedule.js';
import { MAX_TIME_OFF_DAYS, type TimeOffState } from '../../../domain/scheduling/time-off/time-off.js';
import { dateOfDay } from '../../../domain/time/calendar-date.js';
import { DAY } from '../../../domain/time/durations.js';
import { type Instant, LAST_INSTANT } from '../../../domain/time/instant.js';
import { overlap, type Span } from '../../../domain/time/span.js';
import { findAll } from '../reading.js';
import type { Criteria, StoreReader } from '../store.js';
import { Table } from '../table.js';

export const schedulesTable = new Table<ScheduleState>('schedules', 'trainerUuid', {
  trainerUuid: 'text',
  timeZone: 'text',
  slotStepMinutes: 'integer',
  weeklyHours: 'json',
});

export const timeOffTable = new Table<TimeOffState>('time_off', 'uuid', {
  uuid: 'text',
  trainerUuid: 'text',
  start: 'instant',
  end: 'instant',
  firstDay: 'text',
  lastDay: 'text',
});

/** By its end, so that what is long over is never read. */
export const timeOffByEnd = timeOffTable.lookup('end', { filters: ['trainerUuid'] });

/** A superset of the time off that overlaps `span`: some of it starts later. */
export function timeOffNear(trainerUuid: string, span: Span): Omit<Criteria<TimeOffState>, 'limit'> {
  const to = Math.min(span.end + (MAX_TIME_OFF_DAYS + 1) * DAY, LAST_INSTANT);
  return { where: { trainerUuid }, from: span.start + 1, to };
}

export async function findTimeOff(
  reader: StoreReader,
  trainerUuid: string,
  span: Span,
): Promise<TimeOffState[]> {
  const near = await findAll(reader, timeOffByEnd, timeOffNear(trainerUuid, span));
  return near.filter((timeOff) => overlap(timeOff, span));
}

/** A page of one calendar: the entries that start on one UTC day. */
export interface CalendarDayRow extends CalendarEntries {
  readonly id: string;

  readonly personUuid: string;
}

export const calendarDaysTable = new Table<CalendarDayRow>('calendar_days', 'id', {
  id: 'text',
  personUuid: 'text',
  reservations: 'json',
  openedHours: 'json',
  closedHours: 'json',
});

export const calendarPages = calendarDaysTable.omit('personUuid');

/** A calendar's days are neighbors in the order of keys, so a range of them is one read. */
export function calendarDayId(ownerUuid: string, time: Instant): string {
  return `${ownerUuid}:${dateOfDay(Math.floor(time / DAY))}`;
}

export function joinDays(days: readonly (Partial<CalendarEntries> | undefined)[]): CalendarEntries {
  const reservations: Reservation[] = [];
  const openedHours: Instant[] = [];
  const closedHours: Instant[] = [];
  for (const day of days) {
    if (!day) continue;
    reservations.push(...(day.reservations ?? []));
    openedHours.push(...(day.openedHours ?? []));
    closedHours.push(...(day.closedHours ?? []));
  }
  return { reservations, openedHours, closedHours };
}
