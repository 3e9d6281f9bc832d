import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { type NewTrainingType, TrainingType } from '../../../domain/scheduling/training-type.js';
import { newUuid } from '../../new-uuid.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class AddTrainingType extends Command<{ uuid: string }> {
  constructor(
    readonly actor: Actor,
    readonly details: NewTrainingType,
  ) {
    super();
  }
}

@CommandHandler(AddTrainingType)
export class AddTrainingTypeHandler implements ICommandHandler<AddTrainingType> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, details }: AddTrainingType): Promise<{ uuid: string }> {
    assertAdmin(actor, 'error.forbidden.addTrainingTypes');
    const type = TrainingType.add(newUuid(), details);
    await this.unitOfWork.run({ actor, lock: 'studio' }, async ({ trainingTypes, rooms }) => {
      for (const roomUuid of type.state.roomUuids ?? []) await rooms.get(roomUuid);
      trainingTypes.add(type);
    });
    return { uuid: type.state.uuid };
  }
}
