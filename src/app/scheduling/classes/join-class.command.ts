import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { assertNotInClosure } from '../../../domain/scheduling/group-class/group-class.js';
import { sideOf } from '../../../domain/scheduling/side.js';
import { assertMayBook, attendeeFor, type Booking } from '../../../domain/scheduling/training/booking.js';
import { assertBookingOpen } from '../../../domain/scheduling/training/fair-shares.js';
import { oncePerCaller } from '../../idempotency.js';
import { newUuid } from '../../new-uuid.js';
import { type Booked, booked } from '../booking/booking-preview.js';
import { assertWithinWeeklyLimit } from '../booking/limits.js';
import { bookSeat } from '../booking/seats.js';
import { type SchedulingTransaction, SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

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
    const idempotency = oncePerCaller(actor, idempotencyKey, { join: classUuid, attendeeUuid });

    return await this.unitOfWork.run(
      { actor, lock: { groupClass: classUuid }, idempotency, dryRun },
      async (transaction) =>
        booked(transaction, await joinClass(transaction, actor, classUuid, attendeeUuid), dryRun),
    );
  }
}

export function joinClass(
  transaction: SchedulingTransaction,
  actor: Actor,
  classUuid: string,
  attendeeUuid: string,
): Promise<Booking> {
  return transaction.classes.update(classUuid, async (groupClass) => {
    const { users, studio, now } = transaction;
    const parties = { attendeeUuid, trainerUuid: groupClass.state.trainerUuid };
    assertMayBook(actor, parties);
    (await users.get(attendeeUuid)).assertCanAttend();
    const settings = await studio.settings();
    const seat = groupClass.planSeat({ uuid: newUuid(), attendeeUuid, by: sideOf(actor, parties) }, settings);
    assertNotInClosure(groupClass.state, settings, now);
    assertBookingOpen(seat, settings, now);
    groupClass.giveSeat(seat, now);
    await assertWithinWeeklyLimit(transaction, seat);
    await bookSeat(transaction, seat, actor);
    return seat;
  });
}
