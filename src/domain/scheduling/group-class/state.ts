import type { ErasureRule } from '../../erasure.js';
import type { Instant } from '../../time/instant.js';
import type { Reservable } from '../calendar/calendar.js';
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
  /** Shared by the dates of a weekly class. */
  readonly seriesUuid?: string;
  readonly seats: readonly Seat[];
  /** People, first come first. */
  readonly waitlist: readonly string[];
  /** Rises with each change that a calendar program should show: a new name, or the cancellation. */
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

/** Counted from 1. */
export function waitlistPlace({ waitlist }: ClassState, userUuid: string): number | undefined {
  return waitlist.indexOf(userUuid) + 1 || undefined;
}

/** Nobody leaves the waitlist of a past class, so an erased person is taken off it. Their seats stay in the totals. */
export const eraseWaitlistPlace: ErasureRule<ClassState> = (groupClass, userUuid) =>
  groupClass.waitlist.includes(userUuid)
    ? { ...groupClass, waitlist: groupClass.waitlist.filter((uuid) => uuid !== userUuid) }
    : undefined;
