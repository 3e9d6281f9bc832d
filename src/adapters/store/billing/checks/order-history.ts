import type { OrderEvent } from '../../../../domain/billing/order/events.js';
import type { OrderState } from '../../../../domain/billing/order/state.js';
import type { Report } from '../../integrity-check.js';
import { addTo, haveSameItems, type Orders } from './stored-orders.js';

/** What the events say has happened to each order. Their order is left aside, because replicas' clocks differ. */
export class OrderHistory {
  readonly #facts = new Map<string, string[]>();

  note(event: OrderEvent): void {
    const fact = factIn(event);
    if (fact) addTo(this.#facts, event.data.orderUuid, fact);
  }

  check(orders: Orders, report: Report): void {
    for (const order of orders.values()) {
      // One that is paid may have ended unpaid before, which only its events remember.
      const told = (this.#facts.get(order.uuid) ?? []).filter(
        (fact) => order.status !== 'paid' || (fact !== 'canceled' && fact !== 'failed'),
      );
      const stored = factsOf(order);
      if (!haveSameItems(told, stored))
        report(
          `Order ${order.uuid} and its events disagree: it has [${stored.join('; ')}], and they have [${told.join('; ')}].`,
        );
    }
    for (const uuid of this.#facts.keys()) {
      if (!orders.has(uuid)) report(`An event names order ${uuid}, which is not stored.`);
    }
  }
}

function factIn({ type, userUuid, data }: OrderEvent): string | undefined {
  if (type === 'order.placed') return `placed for ${userUuid} at ${data.amount}`;
  if (type === 'order.paid') return `paid with ${data.receiptNumber}`;
  if (type === 'order.canceled') return 'canceled';
  if (type === 'order.failed') return 'failed';
  if (type === 'order.payment-unfulfilled') return `unfulfilled payment of ${data.amount}`;
  if (type === 'order.refunded') return `refund of ${data.amount}`;
  return type === 'order.refund-failed' ? `failed refund of ${data.amount}` : undefined;
}

function factsOf({ userUuid, status, price, receiptNumber, payments, refunds }: OrderState): string[] {
  return [
    `placed for ${userUuid} at ${price.total}`,
    ...(status === 'pending' ? [] : [status === 'paid' ? `paid with ${receiptNumber}` : status]),
    ...payments.filter(({ problem }) => problem).map(({ amount }) => `unfulfilled payment of ${amount}`),
    ...refunds.map(({ amount }) => `refund of ${amount}`),
    ...refunds
      .filter((refund) => refund.status === 'failed')
      .map(({ amount }) => `failed refund of ${amount}`),
  ];
}
