import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { SYSTEM } from '../../../domain/actor.js';
import { DEFAULT_TYPE, TrainingType } from '../../../domain/scheduling/training-type.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';

/** Gives a new store what every studio starts with. It does nothing to one that has it. */
export class OpenStudio extends Command<void> {}

@CommandHandler(OpenStudio)
export class OpenStudioHandler implements ICommandHandler<OpenStudio> {
  constructor(private readonly unitOfWork: SchedulingUnitOfWork) {}

  execute(): Promise<void> {
    return this.unitOfWork.run({ actor: SYSTEM, lock: 'studio' }, ({ trainingTypes }) =>
      trainingTypes.addIfMissing(TrainingType.restore(DEFAULT_TYPE)),
    );
  }
}
