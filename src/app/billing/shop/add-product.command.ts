import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { type NewProduct, Product } from '../../../domain/billing/shop/product.js';
import { newUuid } from '../../new-uuid.js';
import { BillingUnitOfWork } from '../billing.unit-of-work.js';
import { Bookings } from '../bookings.js';
import { assertCoversKnownTypes } from './known-types.js';

export class AddProduct extends Command<{ uuid: string }> {
  constructor(
    readonly actor: Actor,
    readonly details: NewProduct,
  ) {
    super();
  }
}

@CommandHandler(AddProduct)
export class AddProductHandler implements ICommandHandler<AddProduct> {
  constructor(
    private readonly unitOfWork: BillingUnitOfWork,
    private readonly bookings: Bookings,
  ) {}

  async execute({ actor, details }: AddProduct): Promise<{ uuid: string }> {
    assertAdmin(actor, 'error.forbidden.manageShop');
    const product = Product.add(newUuid(), details);
    await assertCoversKnownTypes(this.bookings, details.covers);
    await this.unitOfWork.run({ actor, lock: 'studio' }, ({ products }) => products.add(product));
    return { uuid: product.state.uuid };
  }
}
