import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { personCalendar } from '../../../domain/scheduling/calendar/calendar.js';
import { type ChangePreview, previewChanges } from '../booking/change-preview.js';
import { takeSlot } from '../booking/slot.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

/** Gives a personal training to a colleague who is free, inside their hours or not. Only a dry run answers. */
export class ChangeTrainer extends Command<ChangePreview | undefined> {
  constructor(
    readonly actor: Actor,
    readonly trainingUuid: string,
    readonly trainerUuid: string,
    readonly dryRun = false,
  ) {
    super();
  }
}

@CommandHandler(ChangeTrainer)
export class ChangeTrainerHandler implements ICommandHandler<ChangeTrainer> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({
    actor,
    trainingUuid,
    trainerUuid,
    dryRun,
  }: ChangeTrainer): Promise<ChangePreview | undefined> {
    assertAdmin(actor, 'error.forbidden.changeTrainer');
    return this.unitOfWork.run({ actor, lock: trainerUuid, dryRun }, (transaction) =>
      transaction.trainings.update(trainingUuid, actor, async (training) => {
        const before = training.state;
        await transaction.users.getTrainer(trainerUuid);
        training.giveTo(actor, trainerUuid, transaction.now);
        const changed = before.trainerUuid === trainerUuid ? [] : [training.state];
        for (const state of changed) {
          await transaction.calendars.update(personCalendar(before.trainerUuid), [state.time], (calendar) =>
            calendar.release(trainingUuid),
          );
          await takeSlot(transaction, state, { outsideHours: true });
        }
        return dryRun ? previewChanges(transaction, { trainings: changed }) : undefined;
      }),
    );
  }
}
