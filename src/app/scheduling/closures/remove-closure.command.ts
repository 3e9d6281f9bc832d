import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { TimetableExtender } from '../timetable/timetable-extender.js';

/** The timetable then makes the dates that it had skipped. What was canceled stays canceled. */
export class RemoveClosure extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly closureUuid: string,
  ) {
    super();
  }
}

@CommandHandler(RemoveClosure)
export class RemoveClosureHandler implements ICommandHandler<RemoveClosure> {
  constructor(
    private readonly unitOfWork: SchedulingUnitOfWork,
    private readonly extender: TimetableExtender,
  ) {}

  async execute({ actor, closureUuid }: RemoveClosure): Promise<void> {
    assertAdmin(actor, 'error.forbidden.manageClosures');
    await this.unitOfWork.run({ actor, lock: 'closures' }, ({ closures }) =>
      closures.remove(closureUuid, (closure) => closure.remove()),
    );
    await this.extender.extendAll();
  }
}
