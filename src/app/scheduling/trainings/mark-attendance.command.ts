import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import type { Attendance } from '../../../domain/scheduling/training/state.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class MarkAttendance extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly trainingUuid: string,
    readonly status: Attendance,
  ) {
    super();
  }
}

@CommandHandler(MarkAttendance)
export class MarkAttendanceHandler implements ICommandHandler<MarkAttendance> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  execute({ actor, trainingUuid, status }: MarkAttendance): Promise<void> {
    return this.unitOfWork.run({ actor, lock: trainingUuid }, ({ trainings, now }) =>
      trainings.update(trainingUuid, actor, (training) => training.markAttendance(actor, status, now)),
    );
  }
}
