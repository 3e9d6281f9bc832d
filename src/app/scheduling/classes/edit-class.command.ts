import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertRunsCalendarOf } from '../../../domain/actor.js';
import { assertChangeableAtOnce } from '../../../domain/scheduling/cancel-limit.js';
import { announcementOf } from '../../../domain/scheduling/group-class/announcement.js';
import { classCanceled, type ClassChanges } from '../../../domain/scheduling/group-class/group-class.js';
import { assertRunsLaterDates } from '../../../domain/scheduling/group-class/state.js';
import { type ChangePreview, previewChanges } from '../booking/change-preview.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { TimetableExtender } from '../timetable/timetable-extender.js';
import { editDates, moveInCalendars } from './edit-dates.js';
import { moveSeats } from './move-seats.js';

/** One date, or with `following` that and all later ones, those not made yet too. Only a dry run answers. */
export class EditClass extends Command<ChangePreview | undefined> {
  constructor(
    readonly actor: Actor,
    readonly classUuid: string,
    readonly changes: ClassChanges,
    readonly options: { readonly following?: boolean; readonly dryRun?: boolean } = {},
  ) {
    super();
  }
}

@CommandHandler(EditClass)
export class EditClassHandler implements ICommandHandler<EditClass> {
  constructor(
    private readonly unitOfWork: SchedulingUnitOfWork,
    private readonly extender: TimetableExtender,
  ) {}

  async execute({ actor, classUuid, changes, options }: EditClass): Promise<ChangePreview | undefined> {
    const { following = false, dryRun } = options;
    const work = { actor, lock: { groupClass: classUuid }, dryRun };
    const { entryUuid, preview } = await this.unitOfWork.run(work, async (transaction) => {
      const { classes, users } = transaction;
      const first = await classes.get(classUuid);
      assertRunsCalendarOf(actor, first.trainerUuid);
      if (first.status === 'canceled') throw classCanceled();
      if (changes.trainerUuid !== undefined) await users.getTrainer(changes.trainerUuid);
      const dates = following ? await classes.following(first) : [first];
      assertRunsLaterDates(actor, dates);
      assertChangeableAtOnce('following', dates.flatMap(({ seats }) => seats).length);

      const changed = await classes.updateAll(
        dates.map(({ uuid }) => uuid),
        async (all) => {
          const edits = await editDates(transaction, actor, all, changes, following);
          await moveInCalendars(transaction, edits);
          const result = await moveSeats(transaction, actor, edits);
          const announcement = announcementOf(result);
          if (announcement) all[0]?.announce(announcement);
          return result;
        },
      );
      if (dryRun) return { preview: await previewChanges(transaction, { classes: changed }) };
      return { entryUuid: following && first.timetableDate !== undefined ? first.seriesUuid : undefined };
    });
    if (entryUuid !== undefined) await this.extender.extendOne(entryUuid);
    return preview;
  }
}
