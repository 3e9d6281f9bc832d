import type { Actor } from '../../../domain/actor.js';
import type { ClassState } from '../../../domain/scheduling/group-class/state.js';
import { startsToCheck, type TrainerBookings } from '../../../domain/scheduling/time-off/in-the-way.js';
import type { Cause } from '../../../domain/scheduling/training/events.js';
import type { Appointment } from '../../../domain/scheduling/training/state.js';
import type { Span } from '../../../domain/time/span.js';
import { cancelClassByStudio } from '../booking/cancel-class-by-studio.js';
import type { CanceledClass, CanceledTraining } from '../booking/cancellation-preview.js';
import { cancelTrainingByStudio } from '../booking/settle-cancellation.js';
import type { SchedulingTransaction } from '../scheduling.unit-of-work.js';

/** A trainer's upcoming bookings that may overlap `span`. `limit` holds for the trainings and for the classes. */
export async function bookingsNear(
  transaction: SchedulingTransaction,
  personUuid: string,
  span: Span,
  limit?: number,
): Promise<TrainerBookings> {
  const trainings: Appointment[] = [];
  const classes: ClassState[] = [];
  for (const search of startsToCheck(span, transaction.now, limit)) {
    trainings.push(...(await transaction.trainings.scheduled({ personUuid, side: 'trainer', ...search })));
    classes.push(...(await transaction.classes.scheduled(personUuid, search.starting, search.limit)));
  }
  return { trainings, classes };
}

export async function cancelAll(
  transaction: SchedulingTransaction,
  actor: Actor,
  bookings: TrainerBookings,
  cause: Cause,
): Promise<{ trainings: CanceledTraining[]; classes: CanceledClass[] }> {
  const trainings = [];
  for (const { uuid } of bookings.trainings)
    trainings.push(await cancelTrainingByStudio(transaction, actor, uuid, cause));
  const classes = [];
  for (const { uuid } of bookings.classes) classes.push(await cancelClassByStudio(transaction, actor, uuid));
  return { trainings, classes };
}
