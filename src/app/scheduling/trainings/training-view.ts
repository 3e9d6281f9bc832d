import type { Actor } from '../../../domain/actor.js';
import { afterForfeit } from '../../../domain/billing/funding.js';
import { type Side, sideOf } from '../../../domain/scheduling/side.js';
import { isLate } from '../../../domain/scheduling/terms.js';
import {
  canBeCanceledBy,
  canBeCanceledForFree,
  cancelBalanceDelta,
  freeToCancelUntil,
  refundIfCanceledBy,
} from '../../../domain/scheduling/training/cancel-balance.js';
import { isBonusWithheld } from '../../../domain/scheduling/training/compensation.js';
import { canBeMoved } from '../../../domain/scheduling/training/move-approval.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { NamedTraining } from './trainings.read-model.js';

/** A training as one person sees it at one moment. Clients show these answers, and never work them out. */
export interface TrainingView {
  readonly training: NamedTraining;
  readonly side: Side;
  readonly freeToCancel: boolean;
  readonly freeCancelUntil?: Instant;
  /** At the proposed time, it could not be canceled for free. */
  readonly proposedTimeIsLate?: boolean;
  readonly movable: boolean;
  readonly cancelable: boolean;
  readonly cancelRefund: number;
  /** For the studio, while it can record a cancellation that the attendee asked for. */
  readonly cancelRefundIfAttendeeAsked?: number;
  /** For the studio, when canceling now would be late and yet pay no bonus. */
  readonly cancelBonusWithheld?: true;
}

export function viewOf(training: NamedTraining, actor: Actor, now: Instant): TrainingView {
  const side = sideOf(actor, training);
  const cancelable = canBeCanceledBy(actor, training, now);
  const freeToCancel = canBeCanceledForFree(training, now);
  const { terms, proposal } = training;
  return {
    training,
    side,
    freeToCancel,
    freeCancelUntil: freeToCancelUntil(training, now),
    proposedTimeIsLate: proposal && isLate(proposal.time, terms, now),
    movable: canBeMoved(training, now),
    cancelable,
    cancelRefund: afterForfeit(refundIfCanceledBy(actor, training, now), training),
    cancelRefundIfAttendeeAsked:
      cancelable && side === 'trainer'
        ? afterForfeit(cancelBalanceDelta(training, 'attendee', now), training)
        : undefined,
    cancelBonusWithheld: (cancelable && side === 'trainer' && isBonusWithheld(training, now)) || undefined,
  };
}
