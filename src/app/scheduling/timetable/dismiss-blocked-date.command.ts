import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class DismissBlockedDate extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly entryUuid: string,
    readonly date: string,
  ) {
    super();
  }
}

@CommandHandler(DismissBlockedDate)
export class DismissBlockedDateHandler implements ICommandHandler<DismissBlockedDate> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, entryUuid, date }: DismissBlockedDate): Promise<void> {
    await this.unitOfWork.run({ actor, lock: 'timetable' }, ({ timetable }) =>
      timetable.update(entryUuid, (entry) => entry.dismiss(actor, date)),
    );
  }
}
