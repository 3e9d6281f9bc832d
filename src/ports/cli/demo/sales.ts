import { MarkOrderPaid } from '../../../app/billing/orders/mark-order-paid.command.js';
import { PlaceOrder } from '../../../app/billing/orders/place-order.command.js';
import { RefundOrder } from '../../../app/billing/orders/refund-order.command.js';
import { PretendToPay } from '../../../app/billing/provider/pretend-to-pay.command.js';
import type { Actor } from '../../../domain/actor.js';
import type { PaymentMethod } from '../../../domain/billing/order/state.js';
import { type DemoProduct, type DemoShop, FRIENDS_CODE } from './shop.js';
import type { DemoPeople, Timeline } from './timeline.js';

/** The more often one is listed, the more it sells. */
const PRODUCTS: readonly DemoProduct[] = [
  'intro',
  'dropIn',
  'dropIn',
  'dropIn',
  'tenClasses',
  'tenClasses',
  'tenClasses',
  'personal',
  'student',
];
const METHODS: readonly PaymentMethod[] = ['online', 'online', 'online', 'card', 'card', 'cash', 'transfer'];

/** Each is of a pack that was bought the day before. Without `credits`, all that is left of it is refunded. */
const REFUNDS = [
  { day: -95, product: 'tenClasses', method: 'online', form: { note: 'Moved away.' } },
  { day: -52, product: 'personal', method: 'card', form: { credits: 2, note: 'Three are enough for now.' } },
  {
    day: -9,
    product: 'tenClasses',
    method: 'cash',
    form: { credits: 4, note: 'Injured, and needs a break.' },
  },
] as const;

interface Sale {
  readonly buyer: Actor;
  readonly product: DemoProduct;
  readonly method: PaymentMethod;
  readonly code?: string;
}

/** What the shop sells, day by day. */
export class Sales {
  constructor(
    private readonly timeline: Timeline,
    private readonly company: DemoPeople,
    private readonly shop: DemoShop,
  ) {}

  /** Business grows, from an order every other day. */
  planDay(day: number): void {
    const { timeline, company } = this;
    const orders = Math.floor(timeline.random() * (3 + day / 100) + 0.2);
    for (let order = 0; order < orders; order++) {
      const product = timeline.oneOf(PRODUCTS);
      const sale = {
        buyer: timeline.oneOf(company.members),
        product,
        method: product === 'student' ? 'card' : timeline.oneOf(METHODS),
        code: timeline.random() < 0.1 ? FRIENDS_CODE : undefined,
      } as const;
      timeline.plan(timeline.sometime(day), () => timeline.unlessRefused(this.#sell(sale, day)));
    }

    for (const { product, method, form } of REFUNDS.filter((refund) => refund.day === day + 1)) {
      // Late in the evening and early in the morning, so that no booking spends the credits in between.
      timeline.plan(timeline.at(day, 23), async () => {
        const uuid = await this.#sell({ buyer: timeline.oneOf(company.members), product, method }, day);
        timeline.plan(timeline.at(day + 1, 7) - 1, () =>
          timeline.buses.commands.execute(new RefundOrder(company.owner, uuid, form)),
        );
      });
    }
  }

  /** Ana has a receipt to look at, and the desk a transfer to mark as paid. */
  planThingsToTry(): void {
    const { timeline, company } = this;
    timeline.plan(timeline.sometime(-12), () =>
      this.#sell({ buyer: company.ana, product: 'tenClasses', method: 'online' }, -12),
    );
    timeline.plan(timeline.sometime(-2), () =>
      this.#place({ buyer: timeline.oneOf(company.members), product: 'personal', method: 'transfer' }),
    );
  }

  async #sell(sale: Sale, day: number): Promise<string> {
    const { timeline, company } = this;
    const { commands } = timeline.buses;
    const uuid = await this.#place(sale);
    if (sale.method === 'online') await commands.execute(new PretendToPay(uuid));
    if (sale.method === 'transfer') {
      timeline.plan(timeline.sometime(day + timeline.oneOf([1, 2, 3])), () =>
        commands.execute(new MarkOrderPaid(company.owner, uuid)),
      );
    }
    return uuid;
  }

  async #place({ buyer, product, method, code }: Sale): Promise<string> {
    const by = method === 'cash' || method === 'card' ? this.company.owner : buyer;
    const form = { productUuid: this.shop[product], userUuid: buyer.uuid, method, code };
    return (await this.timeline.buses.commands.execute(new PlaceOrder(by, form))).uuid;
  }
}
