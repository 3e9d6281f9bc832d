import type { ErrorDetails } from '../errors.js';
import { formatInstant, type Instant } from '../time/instant.js';

export const MAX_LISTED = 500;

export interface ListedTraining {
  readonly uuid: string;
  readonly time: Instant;
}

/** The details of a refusal that names the trainings in the way. */
export function listed(trainings: readonly ListedTraining[]): ErrorDetails {
  return {
    trainings: trainings.slice(0, MAX_LISTED).map(({ uuid, time }) => ({ uuid, time: formatInstant(time) })),
  };
}
