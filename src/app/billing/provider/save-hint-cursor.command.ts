import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { SYSTEM } from '../../../domain/actor.js';
import { BillingUnitOfWork } from '../billing.unit-of-work.js';

export class SaveHintCursor extends Command<void> {
  constructor(readonly cursor: string) {
    super();
  }
}

@CommandHandler(SaveHintCursor)
export class SaveHintCursorHandler implements ICommandHandler<SaveHintCursor> {
  constructor(private readonly unitOfWork: BillingUnitOfWork) {}

  execute({ cursor }: SaveHintCursor): Promise<void> {
    return this.unitOfWork.run({ actor: SYSTEM, lock: 'hint-cursor' }, ({ hintCursor }) =>
      hintCursor.set(cursor),
    );
  }
}
