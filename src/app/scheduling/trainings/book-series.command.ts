import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { assertMayRepeat, type Booking, planBooking } from '../../../domain/scheduling/training/booking.js';
import { Series } from '../../../domain/scheduling/training/series.js';
import type { Instant } from '../../../domain/time/instant.js';
import { oncePerCaller } from '../../idempotency.js';
import { newUuid } from '../../new-uuid.js';
import { type BookingForm, offerFor, requestFrom, trainerLock } from '../booking/booking-form.js';
import { type Booked, previewBookings } from '../booking/booking-preview.js';
import { completeBooking } from '../booking/complete-booking.js';
import { freeWeeks, type Repeat } from '../booking/free-weeks.js';
import { assertWithinWeeklyLimit } from '../booking/limits.js';
import { findRoom, takeRoom } from '../booking/room.js';
import { checkSlot, reserveSlot } from '../booking/slot.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export interface BookedSeries extends Booked {
  readonly trainingUuids: readonly string[];
}

export class BookSeries extends Command<BookedSeries> {
  constructor(
    readonly actor: Actor,
    readonly form: BookingForm & Repeat,
    readonly idempotencyKey?: string,
    readonly dryRun = false,
  ) {
    super();
  }
}

@CommandHandler(BookSeries)
export class BookSeriesHandler implements ICommandHandler<BookSeries> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, form, idempotencyKey, dryRun }: BookSeries): Promise<BookedSeries> {
    const uuid = newUuid();
    const idempotency = oncePerCaller(actor, idempotencyKey, { series: form });
    const work = { actor, lock: trainerLock(actor, form), idempotency, dryRun };
    return this.unitOfWork.run(work, async (transaction) => {
      const request = await requestFrom(transaction, form, actor);
      const { attendeeUuid, trainerUuid } = request;
      const offer = await offerFor(transaction, request);
      const plan = (time: Instant): Booking => ({
        ...planBooking({ ...request, uuid: newUuid(), time }, actor, offer, transaction.now),
        seriesUuid: uuid,
        cause: 'series',
      });

      const first = plan(request.time);
      assertMayRepeat(first);
      const times = await freeWeeks(transaction, first, form, async (time) => {
        const booking = plan(time);
        await checkSlot(transaction, booking, request);
        await assertWithinWeeklyLimit(transaction, booking);
        await findRoom(transaction, booking, offer.type);
      });
      (await transaction.funds.get(attendeeUuid)).assertCanFundAll(times, first);

      const bookings = times.map(plan);
      const trainingUuids = bookings.map((booking) => booking.uuid);
      transaction.series.add(Series.book({ uuid, attendeeUuid, trainerUuid, trainingUuids }, first.by));
      for (const booking of bookings) {
        // Where the trainer's clock is not the studio's, a clock change can put two dates into one week.
        await assertWithinWeeklyLimit(transaction, booking);
        await reserveSlot(transaction, booking);
        const roomUuid = await takeRoom(transaction, booking, offer.type);
        await completeBooking(transaction, { ...booking, roomUuid }, actor);
      }
      if (!dryRun) return { uuid, trainingUuids };
      return { uuid, trainingUuids, preview: await previewBookings(transaction, attendeeUuid, bookings) };
    });
  }
}
