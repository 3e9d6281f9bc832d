import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { BillingUnitOfWork } from '../billing.unit-of-work.js';

/** Orders that were placed with it keep their discount. */
export class DeleteDiscountCode extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly codeUuid: string,
  ) {
    super();
  }
}

@CommandHandler(DeleteDiscountCode)
export class DeleteDiscountCodeHandler implements ICommandHandler<DeleteDiscountCode> {
  constructor(private readonly unitOfWork: BillingUnitOfWork) {}

  async execute({ actor, codeUuid }: DeleteDiscountCode): Promise<void> {
    assertAdmin(actor, 'error.forbidden.manageShop');
    await this.unitOfWork.run({ actor, lock: 'studio' }, ({ codes }) =>
      codes.update(codeUuid, (code) => code.delete()),
    );
  }
}
