import { coversTime } from '../../billing/funding.js';
import { conflict } from '../../errors.js';
import { type Message, message } from '../../message.js';
import type { Instant } from '../../time/instant.js';
import type { Side } from '../side.js';
import { isLate } from '../terms.js';
import { hasStarted } from './cancel-balance.js';
import type { TrainingState } from './state.js';

export function canBeMoved(
  training: Pick<TrainingState, 'time' | 'status' | 'classUuid'>,
  now: Instant,
): boolean {
  return training.classUuid === undefined && training.status === 'scheduled' && !hasStarted(training, now);
}

/** Why the other side has to agree before `side` moves the training to `newTime`, if they do. */
export function whyMoveNeedsApproval(
  { time, terms, funding }: Pick<TrainingState, 'time' | 'terms' | 'funding'>,
  side: Side,
  newTime: Instant,
  now: Instant,
): Message | undefined {
  if (isLate(time, terms, now)) {
    return message('error.move.late', { hours: terms.freeCancelHours });
  }
  if (side === 'trainer' && isLate(newTime, terms, now)) {
    return message('error.move.newTimeTooClose');
  }
  if (side === 'attendee' && !coversTime(funding, newTime)) {
    return message('error.move.pastCreditExpiry');
  }
  return undefined;
}

export function assertMovable({ classUuid }: Pick<TrainingState, 'classUuid'>): void {
  if (classUuid === undefined) return;
  throw conflict('seat-cannot-move', 'error.move.seat');
}
