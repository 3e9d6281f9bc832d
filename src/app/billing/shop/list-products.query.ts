import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { Customer } from '../../../domain/billing/order/customer.js';
import { priceOf } from '../../../domain/billing/shop/price.js';
import type { ProductState } from '../../../domain/billing/shop/product.js';
import { assertMaySell, maySell } from '../../../domain/billing/order/sellers.js';
import { shopSettings } from '../../../domain/studio/shop-settings.js';
import { mapPage, type Page, type PageRequest, validPage } from '../../paging.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { ShopReadModel } from './shop.read-model.js';

export interface ProductView extends ProductState {
  readonly total: number;
  readonly alreadyBought?: boolean;
}

/** Sellers see all of them, and others those that are in the shop. */
export class ListProducts extends Query<Page<ProductView>> {
  constructor(
    readonly actor: Actor,
    readonly request: PageRequest & { userUuid?: string },
  ) {
    super();
  }
}

@QueryHandler(ListProducts)
export class ListProductsHandler implements IQueryHandler<ListProducts> {
  constructor(
    private readonly shop: ShopReadModel,
    private readonly studio: StudioReadModel,
  ) {}

  async execute({ actor, request }: ListProducts): Promise<Page<ProductView>> {
    const { userUuid = actor.uuid } = request;
    const studio = await this.studio.settings();
    if (userUuid !== actor.uuid) assertMaySell(actor, studio);
    const page = await this.shop.products(validPage(request), maySell(actor, studio) ? undefined : 'in-shop');
    const customer = new Customer(await this.shop.customer(userUuid));
    return mapPage(page, (product) => ({
      ...product,
      total: priceOf(product, shopSettings(studio)).total,
      alreadyBought: customer.hasHad(product) || undefined,
    }));
  }
}
