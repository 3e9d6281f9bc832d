import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import type { TrainingTypeChanges } from '../../../domain/scheduling/training-type.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class ChangeTrainingType extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly typeUuid: string,
    readonly changes: TrainingTypeChanges,
  ) {
    super();
  }
}

@CommandHandler(ChangeTrainingType)
export class ChangeTrainingTypeHandler implements ICommandHandler<ChangeTrainingType> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, typeUuid, changes }: ChangeTrainingType): Promise<void> {
    assertAdmin(actor, 'error.forbidden.changeTrainingTypes');
    await this.unitOfWork.run({ actor, lock: 'studio' }, async ({ trainingTypes, rooms }) => {
      await trainingTypes.update(typeUuid, (type) => type.change(changes));
      for (const roomUuid of new Set(changes.roomUuids)) await rooms.get(roomUuid);
    });
  }
}
