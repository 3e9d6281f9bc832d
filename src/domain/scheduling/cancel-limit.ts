import { invalidField } from '../errors.js';

/** One command is one commit, and every store has a size at which a commit becomes too big. */
export const MAX_CANCELED_AT_ONCE = 500;

export function assertCancelableAtOnce(field: string, trainings: number): void {
  if (trainings <= MAX_CANCELED_AT_ONCE) return;
  throw invalidField('error.calendar.tooManyToCancel', { field, maximum: MAX_CANCELED_AT_ONCE });
}

export function assertChangeableAtOnce(field: string, seats: number): void {
  if (seats <= MAX_CANCELED_AT_ONCE) return;
  throw invalidField('error.class.tooManyToChange', { field, maximum: MAX_CANCELED_AT_ONCE });
}
