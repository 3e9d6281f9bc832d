import { proposalFor } from './refunds.js';
import { dateOn, dayAt } from './time.js';

const nothing = () => ({ gross: 0, refunded: 0, net: 0, tax: 0 });

/** Of all time, from the orders themselves: the model has no journal. */
export function revenueOf(studio) {
  const revenue = { ...nothing(), byDay: {}, byMethod: {}, unusedCredits: { credits: 0, value: 0 } };
  const count = (method, at, figure, amount, tax) => {
    if (amount === 0) return;
    const date = dateOn(dayAt(studio.policy.timeZone, at));
    for (const sums of [
      revenue,
      (revenue.byDay[date] ??= nothing()),
      (revenue.byMethod[method] ??= nothing()),
    ]) {
      sums[figure] += amount;
      sums.net = sums.gross - sums.refunded;
      sums.tax += tax;
    }
  };
  for (const order of studio.all('orders', ({ payment }) => payment)) {
    const { method, at, boughtNothing } = order.payment;
    count(method, at, 'gross', order.total, boughtNothing ? 0 : order.tax);
    for (const refund of order.refunds) count(method, refund.at, 'refunded', refund.amount, -refund.tax);
    if (boughtNothing) continue;
    const { credits, amount } = proposalFor(studio, order);
    revenue.unusedCredits.credits += credits;
    revenue.unusedCredits.value += amount;
  }
  return revenue;
}
