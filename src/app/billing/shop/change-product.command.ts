import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import type { ProductChanges } from '../../../domain/billing/shop/product.js';
import { BillingUnitOfWork } from '../billing.unit-of-work.js';
import { Bookings } from '../bookings.js';
import { assertCoversKnownTypes } from './known-types.js';

/** Orders that were placed keep their terms. */
export class ChangeProduct extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly productUuid: string,
    readonly changes: ProductChanges,
  ) {
    super();
  }
}

@CommandHandler(ChangeProduct)
export class ChangeProductHandler implements ICommandHandler<ChangeProduct> {
  constructor(
    private readonly unitOfWork: BillingUnitOfWork,
    private readonly bookings: Bookings,
  ) {}

  async execute({ actor, productUuid, changes }: ChangeProduct): Promise<void> {
    assertAdmin(actor, 'error.forbidden.manageShop');
    await assertCoversKnownTypes(this.bookings, changes.covers);
    await this.unitOfWork.run({ actor, lock: 'studio' }, ({ products }) =>
      products.update(productUuid, (product) => product.change(changes)),
    );
  }
}
