import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { assertNotInClosure } from '../../../domain/scheduling/group-class/group-class.js';
import { sideOf } from '../../../domain/scheduling/side.js';
import { assertMayBook, attendeeFor } from '../../../domain/scheduling/training/booking.js';
import { assertBookingOpen } from '../../../domain/scheduling/training/fair-shares.js';
import { oncePerCaller } from '../../idempotency.js';
import { newUuid } from '../../new-uuid.js';
import { type Booked, booked } from '../booking/booking-preview.js';
import { assertWithinWeeklyLimit } from '../booking/limits.js';
import { bookSeat } from '../booking/seats.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

/** Gives the caller a seat, or someone whom staff name. Returns the seat's training. */
export class JoinClass extends Command<Booked> {
  constructor(
    readonly actor: Actor,
    readonly classUuid: string,
    readonly userUuid?: string,
    readonly idempotencyKey?: string,
    readonly dryRun = false,
  ) {
    super();
  }
}

@CommandHandler(JoinClass)
export class JoinClassHandler implements ICommandHandler<JoinClass> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, classUuid, userUuid, idempotencyKey, dryRun }: JoinClass): Promise<Booked> {
    const attendeeUuid = attendeeFor(actor, userUuid);
    const uuid = newUuid();
    const idempotency = oncePerCaller(actor, idempotencyKey, { join: classUuid, attendeeUuid });

    return await this.unitOfWork.run(
      { actor, lock: { groupClass: classUuid }, idempotency, dryRun },
      (transaction) =>
        transaction.classes.update(classUuid, async (groupClass) => {
          const { users, studio, now } = transaction;
          const parties = { attendeeUuid, trainerUuid: groupClass.state.trainerUuid };
          assertMayBook(actor, parties);
          (await users.get(attendeeUuid)).assertCanAttend();
          const settings = await studio.settings();
          const seat = groupClass.planSeat({ uuid, attendeeUuid, by: sideOf(actor, parties) }, settings);
          assertNotInClosure(groupClass.state, settings, now);
          assertBookingOpen(seat, settings, now);
          groupClass.giveSeat(seat, now);
          await assertWithinWeeklyLimit(transaction, seat);
          await bookSeat(transaction, seat, actor);
          return booked(transaction, seat, dryRun);
        }),
    );
  }
}
