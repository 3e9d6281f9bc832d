import { cancel, promote } from './booking.js';
import { isUpcoming } from './calendar.js';
import { closePack, once, packsOf, takeBack, total } from './credits.js';
import { roundedHalfUp } from './orders.js';
import { isAdmin } from './studio.js';
import { DAY } from './time.js';

const sumOf = (refunds, field) => refunds.reduce((sum, refund) => sum + refund[field], 0);

/** What has been paid for the order and has not gone back. */
export const leftOf = (order) => (order.payment ? order.total - sumOf(order.refunds, 'amount') : 0);

const ownPacks = (studio, { id, person }) => packsOf(studio, person).filter(({ order }) => order === id);

const worthOf = (order, credits) =>
  order.payment?.boughtNothing
    ? leftOf(order)
    : Math.min(leftOf(order), Math.floor((order.total * credits) / order.product.credits));

export function proposalFor(studio, order) {
  const credits = total(ownPacks(studio, order).filter(({ isBonus }) => !isBonus));
  return { amount: worthOf(order, credits), credits };
}

function cancelPaidBy({ studio, refuse }, { id }) {
  const attempt = { studio, refuse, actor: { id: 'system', roles: ['admin'] } };
  const isPaidBy = (training) =>
    isUpcoming(studio, training) && training.paid.some(({ order }) => order === id);
  for (const training of studio.all('trainings', isPaidBy).sort((a, b) => a.time - b.time)) {
    cancel(attempt, training, 'trainer', true);
    if (training.groupClass) promote(attempt, training.groupClass);
  }
}

function refundOrder(attempt, order, form) {
  const { studio, refuse } = attempt;
  refuse('invalid-request', form.amount === 0);
  if (refuse('order-not-paid', !order.payment)) return undefined;
  const unused = proposalFor(studio, order).credits;
  const { credits = unused, amount = worthOf(order, Math.min(credits, unused)) } = form;
  const isTooLarge = amount === 0 || amount > leftOf(order) || credits > total(ownPacks(studio, order));
  if (refuse('refund-too-large', isTooLarge)) return undefined;

  const refund = { at: studio.now, amount, tax: 0, credits: 0, note: form.note };
  if (!order.payment.boughtNothing) {
    const isWhole = amount === leftOf(order);
    if (isWhole && form.cancelTrainings) cancelPaidBy(attempt, order);
    refund.credits = isWhole ? closePack(studio, order) : takeBack(studio, order, credits);
    const refunded = sumOf(order.refunds, 'amount') + amount;
    refund.tax = roundedHalfUp(order.tax * refunded, order.total) - sumOf(order.refunds, 'tax');
    refund.creditNote =
      studio.all('orders').flatMap(({ refunds }) => refunds.filter((each) => each.creditNote)).length + 1;
  }
  studio.put('orders', order.id, { refunds: [...order.refunds, refund] });
  return `${order.id} refund ${order.refunds.length}`;
}

export const REFUND_RULES = {
  refundOrder(attempt, { order, key, form }) {
    const { studio, actor, refuse } = attempt;
    if (refuse('forbidden', !isAdmin(actor) || actor.kind === 'api-key')) return undefined;
    return once(attempt, actor.id, key, ['refund', order, form], DAY, () =>
      refundOrder(attempt, studio.orders.get(order), form),
    );
  },
};
