import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import type { DiscountCodeState } from '../../../domain/billing/shop/discount-code.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { ShopReadModel } from './shop.read-model.js';

export class ListDiscountCodes extends Query<Page<DiscountCodeState>> {
  constructor(
    readonly actor: Actor,
    readonly page: PageRequest,
  ) {
    super();
  }
}

@QueryHandler(ListDiscountCodes)
export class ListDiscountCodesHandler implements IQueryHandler<ListDiscountCodes> {
  constructor(private readonly shop: ShopReadModel) {}

  async execute({ actor, page }: ListDiscountCodes): Promise<Page<DiscountCodeState>> {
    assertAdmin(actor, 'error.forbidden.manageShop');
    return await this.shop.discountCodes(validPage(page));
  }
}
