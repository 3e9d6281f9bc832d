import type { Actor } from '../../../domain/actor.js';
import { knownTrainer, whichTrainer } from '../../../domain/scheduling/default-trainer.js';
import {
  assertMayBook,
  attendeeFor,
  type BookingRequest,
  type Offer,
} from '../../../domain/scheduling/training/booking.js';
import type { Instant } from '../../../domain/time/instant.js';
import { newUuid } from '../../new-uuid.js';
import type { SchedulingLock, SchedulingTransaction } from '../scheduling.unit-of-work.js';

export interface BookingForm {
  readonly time: Instant;
  readonly notes?: string;
  readonly trainerUuid?: string;
  readonly typeUuid?: string;
  /** The attendee, when staff book for someone. */
  readonly userUuid?: string;
  readonly outsideHours?: boolean;
}

/** Settles who is meant, and refuses an actor who may not book for them. */
export async function requestFrom(
  { users }: SchedulingTransaction,
  form: BookingForm,
  actor: Actor,
): Promise<BookingRequest> {
  const { time, notes, typeUuid, outsideHours } = form;
  const attendeeUuid = attendeeFor(actor, form.userUuid);
  const trainerUuid = await whichTrainer(actor, form.trainerUuid, users);
  const request = { uuid: newUuid(), attendeeUuid, trainerUuid, typeUuid, time, notes, outsideHours };
  assertMayBook(actor, request);
  return request;
}

/** Checks that both people can take part, and returns what is on offer to them. */
export async function offerFor(
  { users, trainingTypes, studio }: SchedulingTransaction,
  request: BookingRequest,
): Promise<Offer> {
  await users.getTrainer(request.trainerUuid);
  (await users.get(request.attendeeUuid)).assertCanAttend();
  return { type: await trainingTypes.get(request.typeUuid), studio: await studio.settings() };
}

/** Bookings collide over their trainer. */
export function trainerLock(actor: Actor, form: BookingForm): SchedulingLock {
  return knownTrainer(actor, form.trainerUuid) ?? { onlyTrainer: true };
}
