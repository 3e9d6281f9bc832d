import { HOUR, MINUTE } from '../time/durations.js';
import type { Instant } from '../time/instant.js';

export interface Length {
  readonly durationMinutes: number;
  readonly bufferMinutes: number;
}

/** What a training was booked under. Later changes to its type or the studio do not reach it. */
export interface Terms extends Length {
  readonly cost: number;
  readonly freeCancelHours: number;
  readonly lateCancelBonus: number;
}

/** Exactly `freeCancelHours` before the start is still in time. */
export function isLate(
  start: Instant,
  { freeCancelHours }: Pick<Terms, 'freeCancelHours'>,
  now: Instant,
): boolean {
  return start - now < freeCancelHours * HOUR;
}

/** The last moment that is not late, unless it has passed. */
export function freeCancelUntil(
  start: Instant,
  terms: Pick<Terms, 'freeCancelHours'>,
  now: Instant,
): Instant | undefined {
  return isLate(start, terms, now) ? undefined : start - terms.freeCancelHours * HOUR;
}

export function endOf(start: Instant, { durationMinutes }: Pick<Length, 'durationMinutes'>): Instant {
  return start + durationMinutes * MINUTE;
}

/** When the trainer is free again. */
export function endOfBuffer(start: Instant, length: Length): Instant {
  return endOf(start, length) + length.bufferMinutes * MINUTE;
}
