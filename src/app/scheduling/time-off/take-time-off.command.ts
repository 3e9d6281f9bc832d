import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertRunsCalendarOf } from '../../../domain/actor.js';
import type { ClassState } from '../../../domain/scheduling/group-class/state.js';
import { TimeOff, type TrainerBookings } from '../../../domain/scheduling/time-off/time-off.js';
import type { Appointment } from '../../../domain/scheduling/training/state.js';
import type { Range } from '../../../domain/time/range.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { newUuid } from '../../new-uuid.js';
import { type CancellationPreview, previewCancellations } from '../booking/cancellation-preview.js';
import { cancelTrainingByStudio } from '../booking/settle-cancellation.js';
import { cancelClassByStudio } from '../classes/cancel-class-by-studio.js';
import { type SchedulingTransaction, SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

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
      const nearby = await bookingsNear(transaction, timeOff);
      // A dry run is how one learns what `cancelTrainings` would agree to.
      const inTheWay = timeOff.displace(nearby, dryRun || (request.cancelTrainings ?? false));
      const trainings = [];
      for (const training of inTheWay.trainings)
        trainings.push(await cancelTrainingByStudio(transaction, actor, training.uuid, 'time-off'));
      const classes = [];
      for (const groupClass of inTheWay.classes)
        classes.push(await cancelClassByStudio(transaction, actor, groupClass.uuid));
      await transaction.timeOff.add(timeOff);
      return dryRun
        ? { uuid, preview: await previewCancellations(transaction, { trainings, classes }) }
        : { uuid };
    });
  }
}

async function bookingsNear(transaction: SchedulingTransaction, timeOff: TimeOff): Promise<TrainerBookings> {
  const personUuid = timeOff.state.trainerUuid;
  const trainings: Appointment[] = [];
  const classes: ClassState[] = [];
  for (const { starting, limit } of timeOff.startsToCheck(transaction.now)) {
    trainings.push(
      ...(await transaction.trainings.scheduled({ personUuid, side: 'trainer', starting, limit })),
    );
    classes.push(...(await transaction.classes.scheduled(personUuid, starting, limit)));
  }
  return { trainings, classes };
}
