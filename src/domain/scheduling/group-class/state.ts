import { type Actor, runsCalendarOf } from '../../actor.js';
import type { ErasureRule } from '../../erasure.js';
import { forbidden } from '../../errors.js';
import type { CalendarDate } from '../../time/calendar-date.js';
import type { Instant } from '../../time/instant.js';
import { type CalendarOwner, personCalendar, type Reservable, roomCalendar } from '../calendar/calendar.js';
import type { Length } from '../terms.js';

export const CLASS_STATUSES = ['scheduled', 'canceled'] as const;
export type ClassStatus = (typeof CLASS_STATUSES)[number];

export const CAPACITY_BOUNDS = { minimum: 1, maximum: 100 } as const;
export const MAX_WAITING = 100;

/** All else about a seat is in its training. */
export interface Seat {
  readonly userUuid: string;
  readonly trainingUuid: string;
}

export interface ClassState {
  readonly uuid: string;
  readonly name: string;
  readonly trainerUuid: string;
  readonly time: Instant;
  readonly durationMinutes: number;
  readonly capacity: number;
  readonly credits: number;
  readonly status: ClassStatus;
  readonly classTypeUuid?: string;
  readonly roomUuid?: string;
  /** Shared by the dates of a weekly class. For those of a timetable entry, it is the entry's uuid. */
  readonly seriesUuid?: string;
  /** The date of its timetable entry that it stands for, wherever it has been moved since. */
  readonly timetableDate?: CalendarDate;
  readonly seats: readonly Seat[];
  /** People, first come first. */
  readonly waitlist: readonly string[];
  /** Rises with each change that a calendar program should show: an edit, or the cancellation. */
  readonly revision: number;
}

export function lengthOfClass({ durationMinutes }: Pick<ClassState, 'durationMinutes'>): Length {
  return { durationMinutes, bufferMinutes: 0 };
}

/** A class takes its trainer's time as a training does. Its seats take only their attendees'. */
export function classAsReservable(
  groupClass: Pick<ClassState, 'uuid' | 'time' | 'durationMinutes'>,
): Reservable {
  return { uuid: groupClass.uuid, time: groupClass.time, terms: lengthOfClass(groupClass) };
}

export function calendarsOfClass({ trainerUuid, roomUuid }: ClassState): CalendarOwner[] {
  return [personCalendar(trainerUuid), ...(roomUuid === undefined ? [] : [roomCalendar(roomUuid)])];
}

export const isRetimed = (before: ClassState, after: ClassState): boolean =>
  before.time !== after.time || before.durationMinutes !== after.durationMinutes;

/** Whether when, where or with whom has changed. That needs free calendars, and is worth a mail. */
export const isRearranged = (before: ClassState, after: ClassState): boolean =>
  isRetimed(before, after) || before.trainerUuid !== after.trainerUuid || before.roomUuid !== after.roomUuid;

/** Counted from 1. */
export function waitlistPlace({ waitlist }: ClassState, userUuid: string): number | undefined {
  return waitlist.indexOf(userUuid) + 1 || undefined;
}

/** Nobody leaves the waitlist of a past class, so an erased person is taken off it. Their seats stay in the totals. */
export const eraseWaitlistPlace: ErasureRule<ClassState> = (groupClass, userUuid) =>
  groupClass.waitlist.includes(userUuid)
    ? { ...groupClass, waitlist: groupClass.waitlist.filter((uuid) => uuid !== userUuid) }
    : undefined;

/** A colleague's date is not a trainer's to change or cancel, even as one of their own class's later dates. */
export function assertRunsLaterDates(actor: Actor, dates: readonly ClassState[]): void {
  if (!dates.every(({ trainerUuid }) => runsCalendarOf(actor, trainerUuid)))
    throw forbidden('error.forbidden.colleaguesDate');
}
