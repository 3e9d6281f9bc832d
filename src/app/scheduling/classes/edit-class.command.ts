import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import type { ClassChanges } from '../../../domain/scheduling/group-class/group-class.js';
import { fillFreedSeats } from '../booking/seats.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class EditClass extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly classUuid: string,
    readonly changes: ClassChanges,
  ) {
    super();
  }
}

@CommandHandler(EditClass)
export class EditClassHandler implements ICommandHandler<EditClass> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  execute({ actor, classUuid, changes }: EditClass): Promise<void> {
    return this.unitOfWork.run({ actor, lock: { groupClass: classUuid } }, (transaction) =>
      transaction.classes.update(classUuid, async (groupClass) => {
        const freeBefore = groupClass.freeSeats;
        groupClass.edit(actor, changes);
        if (groupClass.freeSeats > freeBefore) await fillFreedSeats(transaction, groupClass);
      }),
    );
  }
}
