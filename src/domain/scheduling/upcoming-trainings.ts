import { conflict } from '../errors.js';
import type { User } from '../identity/user.js';
import { listed, type ListedTraining } from './listed-training.js';
import type { Side } from './side.js';

/** The sides of a training that `user` can no longer take. */
export function sidesClosedTo(user: User): Side[] {
  return (['attendee', 'trainer'] as const).filter((side) => !user.canActAs(side));
}

export function assertNoneUpcoming(trainings: readonly ListedTraining[]): void {
  if (trainings.length === 0) return;
  throw conflict('has-upcoming-trainings', 'error.user.hasUpcomingTrainings').withDetails(listed(trainings));
}
