import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { type Booking, planBooking } from '../../../domain/scheduling/training/booking.js';
import { oncePerCaller } from '../../idempotency.js';
import { type BookingForm, offerFor, requestFrom, trainerLock } from '../booking/booking-form.js';
import { type Booked, booked } from '../booking/booking-preview.js';
import { completeBooking } from '../booking/complete-booking.js';
import { assertWithinLimits } from '../booking/limits.js';
import { takeRoom } from '../booking/room.js';
import { takeSlot } from '../booking/slot.js';
import { type SchedulingTransaction, SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class BookTraining extends Command<Booked> {
  constructor(
    readonly actor: Actor,
    readonly form: BookingForm,
    readonly idempotencyKey?: string,
    readonly dryRun = false,
  ) {
    super();
  }
}

@CommandHandler(BookTraining)
export class BookTrainingHandler implements ICommandHandler<BookTraining> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, form, idempotencyKey, dryRun }: BookTraining): Promise<Booked> {
    const idempotency = oncePerCaller(actor, idempotencyKey, { book: form });
    const work = { actor, lock: trainerLock(actor, form), idempotency, dryRun };
    return this.unitOfWork.run(work, async (transaction) =>
      booked(transaction, await bookTraining(transaction, actor, form), dryRun),
    );
  }
}

/** An order that carries a booking comes here too, once it is paid. */
export async function bookTraining(
  transaction: SchedulingTransaction,
  actor: Actor,
  form: BookingForm,
): Promise<Booking> {
  const request = await requestFrom(transaction, form, actor);
  const offer = await offerFor(transaction, request);
  const booking = planBooking(request, actor, offer, transaction.now);
  await takeSlot(transaction, booking, request);
  await assertWithinLimits(transaction, booking);
  const roomUuid = await takeRoom(transaction, booking, offer.type);
  await completeBooking(transaction, { ...booking, roomUuid }, actor);
  return booking;
}
