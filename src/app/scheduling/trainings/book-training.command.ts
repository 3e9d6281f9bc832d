import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { planBooking } from '../../../domain/scheduling/training/booking.js';
import { oncePerCaller } from '../../idempotency.js';
import {
  assertWithinFreeLimit,
  type BookingForm,
  offerFor,
  requestFrom,
  trainerLock,
} from '../booking/booking-form.js';
import { type Booked, booked } from '../booking/booking-preview.js';
import { completeBooking } from '../booking/complete-booking.js';
import { takeSlot } from '../booking/slot.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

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
    return this.unitOfWork.run(work, async (transaction) => {
      const request = await requestFrom(transaction, form, actor);
      const booking = planBooking(request, actor, await offerFor(transaction, request), transaction.now);
      await takeSlot(transaction, booking, request);
      await assertWithinFreeLimit(transaction, booking);
      await completeBooking(transaction, booking, actor);
      return booked(transaction, booking, dryRun);
    });
  }
}
