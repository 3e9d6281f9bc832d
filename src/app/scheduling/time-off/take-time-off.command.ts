import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertRunsCalendarOf } from '../../../domain/actor.js';
import { MAX_CANCELED_AT_ONCE } from '../../../domain/scheduling/cancel-limit.js';
import { TimeOff } from '../../../domain/scheduling/time-off/time-off.js';
import type { Range } from '../../../domain/time/range.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { newUuid } from '../../new-uuid.js';
import { type CancellationPreview, previewCancellations } from '../booking/cancellation-preview.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { bookingsNear, cancelAll } from './bookings-in-the-way.js';

export interface TimeOffRequest extends Required<Range> {
  /** Cancels the trainings in the way as the studio, instead of refusing. */
  readonly cancelTrainings?: boolean;
}

export interface TakenTimeOff {
  readonly uuid: string;
  /** Only of a dry run, whose `uuid` names nothing. */
  readonly preview?: CancellationPreview;
}

export class TakeTimeOff extends Command<TakenTimeOff> {
  constructor(
    readonly actor: Actor,
    readonly trainerUuid: string,
    readonly request: TimeOffRequest,
    readonly dryRun = false,
  ) {
    super();
  }
}

@CommandHandler(TakeTimeOff)
export class TakeTimeOffHandler implements ICommandHandler<TakeTimeOff> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, trainerUuid, request, dryRun }: TakeTimeOff): Promise<TakenTimeOff> {
    assertRunsCalendarOf(actor, trainerUuid);
    const uuid = newUuid();

    return this.unitOfWork.run({ actor, lock: trainerUuid, dryRun }, async (transaction) => {
      const { users, schedules, now } = transaction;
      await users.getTrainer(trainerUuid);
      const { timeZone } = await schedules.get(trainerUuid);
      const timeOff = TimeOff.take(uuid, trainerUuid, request, TimeZone.named(timeZone), now);
      const nearby = await bookingsNear(transaction, trainerUuid, timeOff.state, MAX_CANCELED_AT_ONCE + 1);
      // A dry run is how one learns what `cancelTrainings` would agree to.
      const inTheWay = timeOff.displace(nearby, dryRun || (request.cancelTrainings ?? false));
      const canceled = await cancelAll(transaction, actor, inTheWay, 'time-off');
      await transaction.timeOff.add(timeOff);
      return dryRun ? { uuid, preview: await previewCancellations(transaction, canceled) } : { uuid };
    });
  }
}
