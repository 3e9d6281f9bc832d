import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { Revenue, type RevenueFigures, type Takings } from '../../../domain/back-office/report/revenue.js';
import { packsValidAt } from '../../../domain/billing/credits/pack.js';
import { unusedShare } from '../../../domain/billing/order/refund-plan.js';
import { shopSettings } from '../../../domain/studio/shop-settings.js';
import type { Instant } from '../../../domain/time/instant.js';
import { type Range, spanOf } from '../../../domain/time/range.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { Clock } from '../../clock.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { RevenueReadModel, type RevenueRecords } from './revenue.read-model.js';

export interface RevenueReport extends RevenueFigures {
  readonly byProduct: readonly (Takings & { productUuid: string; name: string })[];
  readonly unusedCredits: { readonly credits: number; readonly value: number };
}

export class GetRevenue extends Query<RevenueReport> {
  constructor(
    readonly actor: Actor,
    readonly range: Range,
  ) {
    super();
  }
}

@QueryHandler(GetRevenue)
export class GetRevenueHandler implements IQueryHandler<GetRevenue> {
  constructor(
    private readonly revenue: RevenueReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, range }: GetRevenue): Promise<RevenueReport> {
    assertAdmin(actor, 'error.forbidden.readReports');
    const settings = await this.studio.settings();
    const zone = TimeZone.named(settings.timeZone);
    const span = spanOf(range, zone);
    return await this.revenue.read(async (records) => {
      const revenue = new Revenue(shopSettings(settings).currency, zone);
      for await (const entries of records.journal(span)) {
        for (const entry of entries) revenue.count(entry);
      }
      const { figures } = revenue;
      const nameOf = await records.productNames(figures.byProduct.map(({ productUuid }) => productUuid));
      return {
        ...figures,
        byProduct: figures.byProduct.map((sums) => ({ ...sums, name: nameOf(sums.productUuid) })),
        unusedCredits: await unusedCredits(records, this.clock.now()),
      };
    });
  }
}

async function unusedCredits(records: RevenueRecords, now: Instant): Promise<RevenueReport['unusedCredits']> {
  const unused = { credits: 0, value: 0 };
  for await (const accounts of records.accounts()) {
    const packsOf = new Map(accounts.map(({ userUuid, packs }) => [userUuid, packsValidAt(packs, now)]));
    const orders = await records.orders([...packsOf.values()].flat().flatMap((pack) => pack.orderUuid ?? []));
    for (const order of orders.values()) {
      const { credits, amount } = unusedShare(order, packsOf.get(order.userUuid) ?? []);
      unused.credits += credits;
      unused.value += amount;
    }
  }
  return unused;
}
