import { type Actor, isAdmin } from '../../actor.js';
import type { Instant } from '../../time/instant.js';
import { type Side, sideOf } from '../side.js';
import { freeCancelUntil, isLate } from '../terms.js';
import { compensationOwed } from './compensation.js';
import type { TrainingState } from './state.js';

type Cancelable = Pick<
  TrainingState,
  'attendeeUuid' | 'trainerUuid' | 'time' | 'terms' | 'status' | 'setByStaff' | 'freeUntilStart'
>;

/**
 * The credits that the attendee gets back when `side` cancels at `now`.
 *
 * | who cancels | in time   | late                    |
 * | ----------- | --------- | ----------------------- |
 * | attendee    | cost back | nothing back            |
 * | studio      | cost back | cost back and the bonus |
 *
 * `compensationOwed` has the exceptions to the bonus, which keep staff from creating credits.
 */
export function cancelBalanceDelta(training: Cancelable, side: Side, now: Instant): number {
  const { terms } = training;
  if (side === 'trainer') return terms.cost + compensationOwed(training, now).bonus;
  return isLateFor(side, training, now) ? 0 : terms.cost;
}

export function isLateFor(side: Side, { time, terms, freeUntilStart }: Cancelable, now: Instant): boolean {
  return side === 'attendee' && freeUntilStart ? hasStarted({ time }, now) : isLate(time, terms, now);
}

export function hasStarted({ time }: Pick<TrainingState, 'time'>, now: Instant): boolean {
  return now >= time;
}

export function isStillToCome(training: Pick<TrainingState, 'time' | 'status'>, now: Instant): boolean {
  return training.status === 'scheduled' && !hasStarted(training, now);
}

export function canBeCanceledForFree(training: Cancelable, now: Instant): boolean {
  return isStillToCome(training, now) && !isLateFor('attendee', training, now);
}

/** Nothing, once that has passed. */
export function freeToCancelUntil(training: Cancelable, now: Instant): Instant | undefined {
  if (!canBeCanceledForFree(training, now)) return undefined;
  return training.freeUntilStart ? training.time : freeCancelUntil(training.time, training.terms, now);
}

/** An admin can still cancel after the start: the trainer did not turn up. */
export function canBeCanceledBy(actor: Actor, training: Cancelable, now: Instant): boolean {
  if (training.status === 'canceled') return false;
  return !hasStarted(training, now) || (isAdmin(actor) && sideOf(actor, training) === 'trainer');
}

/** What a cancellation by `actor` would give back, so that they can be told beforehand. */
export function refundIfCanceledBy(actor: Actor, training: Cancelable, now: Instant): number {
  return canBeCanceledBy(actor, training, now)
    ? cancelBalanceDelta(training, sideOf(actor, training), now)
    : 0;
}
