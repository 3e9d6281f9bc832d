import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { DiscountCode, type NewDiscountCode } from '../../../domain/billing/shop/discount-code.js';
import { newUuid } from '../../new-uuid.js';
import { BillingUnitOfWork } from '../billing.unit-of-work.js';

export class AddDiscountCode extends Command<{ uuid: string }> {
  constructor(
    readonly actor: Actor,
    readonly details: NewDiscountCode,
  ) {
    super();
  }
}

@CommandHandler(AddDiscountCode)
export class AddDiscountCodeHandler implements ICommandHandler<AddDiscountCode> {
  constructor(private readonly unitOfWork: BillingUnitOfWork) {}

  async execute({ actor, details }: AddDiscountCode): Promise<{ uuid: string }> {
    assertAdmin(actor, 'error.forbidden.manageShop');
    const code = DiscountCode.add(newUuid(), details);
    await this.unitOfWork.run({ actor, lock: 'studio' }, async ({ products, codes }) => {
      await Promise.all((details.productUuids ?? []).map((uuid) => products.get(uuid)));
      await codes.add(code);
    });
    return { uuid: code.state.uuid };
  }
}
