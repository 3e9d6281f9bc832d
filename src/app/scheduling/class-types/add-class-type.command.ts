import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { ClassType, type NewClassType } from '../../../domain/scheduling/group-class/class-type.js';
import { newUuid } from '../../new-uuid.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class AddClassType extends Command<{ uuid: string }> {
  constructor(
    readonly actor: Actor,
    readonly details: NewClassType,
  ) {
    super();
  }
}

@CommandHandler(AddClassType)
export class AddClassTypeHandler implements ICommandHandler<AddClassType> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, details }: AddClassType): Promise<{ uuid: string }> {
    assertAdmin(actor, 'error.forbidden.manageClassTypes');
    const type = ClassType.add(newUuid(), details);
    await this.unitOfWork.run({ actor, lock: 'studio' }, ({ classTypes }) => classTypes.add(type));
    return { uuid: type.state.uuid };
  }
}
