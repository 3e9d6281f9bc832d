import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertRunsCalendarOf } from '../../../domain/actor.js';
import { assertCancelableAtOnce } from '../../../domain/scheduling/cancel-limit.js';
import { classCanceled } from '../../../domain/scheduling/group-class/group-class.js';
import { assertRunsLaterDates } from '../../../domain/scheduling/group-class/state.js';
import { dateInStudio } from '../../../domain/scheduling/timetable/state.js';
import { cancelClassByStudio } from '../booking/cancel-class-by-studio.js';
import { type CancellationPreview, previewCancellations } from '../booking/cancellation-preview.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

/** One date, or with `following` every date from that one on, which ends a timetable entry. Only a dry run answers. */
export class CancelClass extends Command<CancellationPreview | undefined> {
  constructor(
    readonly actor: Actor,
    readonly classUuid: string,
    readonly options: { readonly following?: boolean; readonly dryRun?: boolean } = {},
  ) {
    super();
  }
}

@CommandHandler(CancelClass)
export class CancelClassHandler implements ICommandHandler<CancelClass> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  execute({ actor, classUuid, options }: CancelClass): Promise<CancellationPreview | undefined> {
    const { following, dryRun } = options;
    return this.unitOfWork.run({ actor, lock: { groupClass: classUuid }, dryRun }, async (transaction) => {
      const first = await transaction.classes.get(classUuid);
      assertRunsCalendarOf(actor, first.trainerUuid);
      const dates = following ? await transaction.classes.following(first) : [first];
      assertRunsLaterDates(actor, dates);
      if (dates.length === 0) throw classCanceled();
      assertCancelableAtOnce('following', dates.flatMap(({ seats }) => seats).length);
      // A date that its entry has dropped stands for none, and the entry then ends before the next.
      const { seriesUuid, timetableDate, time } =
        [first, ...dates].find((date) => date.timetableDate) ?? first;
      if (following && seriesUuid !== undefined && timetableDate !== undefined) {
        // By the day that it is on now, as the later dates were found.
        const day = dateInStudio(await transaction.studio.settings(), time);
        await transaction.timetable.update(seriesUuid, (entry) => entry.endBefore(actor, day));
      }

      const classes = [];
      for (const { uuid } of dates) classes.push(await cancelClassByStudio(transaction, actor, uuid));
      return dryRun ? previewCancellations(transaction, { classes }) : undefined;
    });
  }
}
