import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import type { ClassTypeChanges } from '../../../domain/scheduling/group-class/class-type.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

export class ChangeClassType extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly typeUuid: string,
    readonly changes: ClassTypeChanges,
  ) {
    super();
  }
}

@CommandHandler(ChangeClassType)
export class ChangeClassTypeHandler implements ICommandHandler<ChangeClassType> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  async execute({ actor, typeUuid, changes }: ChangeClassType): Promise<void> {
    assertAdmin(actor, 'error.forbidden.manageClassTypes');
    await this.unitOfWork.run({ actor, lock: 'studio' }, ({ classTypes }) =>
      classTypes.update(typeUuid, (type) => type.change(changes)),
    );
  }
}
