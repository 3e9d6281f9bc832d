import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import type { NumberSeries } from '../../../domain/billing/books/numbering.js';
import { ShopReadModel } from './shop.read-model.js';

export class GetNumbering extends Query<Record<NumberSeries, number>> {
  constructor(readonly actor: Actor) {
    super();
  }
}

@QueryHandler(GetNumbering)
export class GetNumberingHandler implements IQueryHandler<GetNumbering> {
  constructor(private readonly shop: ShopReadModel) {}

  async execute({ actor }: GetNumbering): Promise<Record<NumberSeries, number>> {
    assertAdmin(actor, 'error.forbidden.manageShop');
    return await this.shop.nextNumbers();
  }
}
