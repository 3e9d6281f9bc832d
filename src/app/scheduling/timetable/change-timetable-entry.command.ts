import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { assertCancelableAtOnce } from '../../../domain/scheduling/cancel-limit.js';
import { dateInStudio } from '../../../domain/scheduling/timetable/state.js';
import type { EntryChanges } from '../../../domain/scheduling/timetable/timetable-entry.js';
import { cancelClassByStudio } from '../booking/cancel-class-by-studio.js';
import { type CancellationPreview, previewCancellations } from '../booking/cancellation-preview.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { makeNewDates } from './make-dates.js';

/** Cancels the classes of the dates that go, and makes those of new ones. Only a dry run answers. */
export class ChangeTimetableEntry extends Command<CancellationPreview | undefined> {
  constructor(
    readonly actor: Actor,
    readonly entryUuid: string,
    readonly changes: EntryChanges & { readonly skipUnavailable?: boolean },
    readonly dryRun = false,
  ) {
    super();
  }
}

@CommandHandler(ChangeTimetableEntry)
export class ChangeTimetableEntryHandler implements ICommandHandler<ChangeTimetableEntry> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({
    actor,
    entryUuid,
    changes,
    dryRun,
  }: ChangeTimetableEntry): Promise<CancellationPreview | undefined> {
    return this.unitOfWork.run({ actor, lock: 'timetable', dryRun }, (transaction) =>
      transaction.timetable.update(entryUuid, async (entry) => {
        const { classes, studio, now } = transaction;
        const isDropped = entry.change(actor, changes, dateInStudio(await studio.settings(), now));
        const dropped = (await classes.ofSeries(entryUuid, now + 1)).filter(
          ({ status, timetableDate }) =>
            status === 'scheduled' && timetableDate !== undefined && isDropped(timetableDate),
        );
        assertCancelableAtOnce(changes.days ? 'days' : 'until', dropped.flatMap(({ seats }) => seats).length);

        const canceled = [];
        for (const { uuid } of dropped) {
          canceled.push(await cancelClassByStudio(transaction, actor, uuid));
          await classes.update(uuid, (groupClass) => groupClass.standFor(undefined));
        }
        await makeNewDates(transaction, entry, changes.skipUnavailable);
        return dryRun ? previewCancellations(transaction, { classes: canceled }) : undefined;
      }),
    );
  }
}
