import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import type { PaymentMethod } from '../../../domain/billing/order/state.js';
import { maySell, methodsOpenTo } from '../../../domain/billing/order/sellers.js';
import type { Currency } from '../../../domain/currency.js';
import { shopSettings } from '../../../domain/studio/shop-settings.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { PaymentGateway } from '../payment-gateway.js';
import { ShopReadModel } from './shop.read-model.js';

export interface ShopView {
  readonly currency: Currency;
  readonly methods: readonly PaymentMethod[];
  readonly maySell: boolean;
  readonly isOpen: boolean;
}

/** What the caller can do in the shop. */
export class GetShop extends Query<ShopView> {
  constructor(readonly actor: Actor) {
    super();
  }
}

@QueryHandler(GetShop)
export class GetShopHandler implements IQueryHandler<GetShop> {
  constructor(
    private readonly shop: ShopReadModel,
    private readonly studio: StudioReadModel,
    private readonly gateway: PaymentGateway,
  ) {}

  async execute({ actor }: GetShop): Promise<ShopView> {
    const [studio, { items }] = await Promise.all([
      this.studio.settings(),
      this.shop.products({ limit: 1 }, 'in-shop'),
    ]);
    return {
      currency: shopSettings(studio).currency,
      methods: methodsOpenTo(actor, studio).filter((method) => method !== 'online' || this.gateway.status),
      maySell: maySell(actor, studio),
      isOpen: items.length > 0,
    };
  }
}
