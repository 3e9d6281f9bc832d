import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { SYSTEM } from '../../../domain/actor.js';
import { BackOfficeUnitOfWork } from '../back-office.unit-of-work.js';

const BATCH = 200;

/** Removes a batch of expired records. Answers whether more may be waiting. */
export class RemoveExpired extends Command<boolean> {}

@CommandHandler(RemoveExpired)
export class RemoveExpiredHandler implements ICommandHandler<RemoveExpired> {
  constructor(private readonly unitOfWork: BackOfficeUnitOfWork) {}

  execute(): Promise<boolean> {
    return this.unitOfWork.run(
      { actor: SYSTEM, lock: 'expired records' },
      async ({ expired }) => (await expired.remove(BATCH)) === BATCH,
    );
  }
}
