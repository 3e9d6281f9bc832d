import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertPerson } from '../../../domain/actor.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class LeaveWaitlist extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly classUuid: string,
  ) {
    super();
  }
}

@CommandHandler(LeaveWaitlist)
export class LeaveWaitlistHandler implements ICommandHandler<LeaveWaitlist> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, classUuid }: LeaveWaitlist): Promise<void> {
    assertPerson(actor, 'error.forbidden.leaveWaitlist');
    await this.unitOfWork.run({ actor, lock: { groupClass: classUuid } }, ({ classes }) =>
      classes.update(classUuid, (groupClass) => groupClass.leaveWaitlist(actor.uuid)),
    );
  }
}
