import fc from 'fast-check';
import { verdict } from '../../../../test/support/domain.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../time/durations.js';
import { priceOf } from '../shop/price.js';
import { lapsesAt } from './deadlines.js';
import { Order } from './order.js';
import { outsideRefund, planRefund, proposeRefund } from './refund-plan.js';

const NOW = Date.parse('2027-03-01T08:00:00Z');

function placed({ method = 'online', price = 10_000, credits = 3 } = {}) {
  const product = { uuid: 'product', kind: 'pack', name: 'Pack', credits, oncePerPerson: false };
  const shop = { currency: 'EUR', pricesIncludeTax: true, taxRate: 19 };
  return Order.place(
    { uuid: 'order', userUuid: 'ana', method, product, price: priceOf({ price }, shop) },
    NOW,
  );
}

function paid(details?) {
  const order = placed(details);
  order.fulfill(
    { id: 'payment', method: 'online', at: NOW, amount: order.state.price.total, currency: 'EUR' },
    'R-1',
  );
  return order;
}

const after = (order, time) => new Order(order.state, NOW + time);
const refund = (order, amount, details = {}) =>
  order.addRefund({
    uuid: `refund ${order.state.refunds.length}`,
    paymentId: 'payment',
    source: 'studio',
    status: 'succeeded',
    amount,
    taken: [],
    ...details,
  });
const left = (remaining, bonus = 0) => [
  { id: 1, remaining: 9, orderUuid: 'other' },
  { id: 2, remaining, orderUuid: 'order' },
  { id: 2, remaining: bonus, orderUuid: 'order', isBonus: true },
];

describe('an unpaid order', () => {
  it.each([
    ['transfer', [], 14 * DAY - 1, 'pending'],
    ['transfer', [], 14 * DAY, 'canceled'],
    ['online', [], DAY, 'canceled'],
    ['online', ['open'], HOUR, 'pending'],
    ['online', ['expired'], HOUR, 'canceled'],
    ['online', ['processing'], 30 * DAY, 'pending'],
    ['online', ['processing', 'failed'], DAY, 'failed'],
    // Answers that were overtaken.
    ['online', ['processing', 'open'], 2 * DAY, 'pending'],
    ['online', ['failed', 'processing'], HOUR, 'failed'],
  ])('by %s, whose checkout was %j, is after %i ms %s', (method, statuses, time, expected) => {
    const order = after(placed({ method }), time);
    for (const status of statuses) order.noteCheckout({ id: 'checkout', status });
    order.endIfOver();
    expect(order.state.status).toBe(expected);
  });

  it('cannot be canceled while a bank debit is under way, nor once it is paid', () => {
    const order = placed();
    order.noteCheckout({ id: 'checkout', status: 'processing' });
    expect([order, paid(), placed()].map((each) => verdict(() => each.cancel()))).toEqual([
      'payment-under-way',
      'order-already-paid',
      'ok',
    ]);
    expect(lapsesAt(order.state)).toBeUndefined();
  });

  it('is checked more rarely as it ages, and a transfer only when it lapses', () => {
    const pauseAt = (age) => {
      const order = after(placed(), age);
      order.postponeCheck();
      return order.state.checkAt - NOW - age;
    };
    expect([0, 10 * MINUTE, 20 * HOUR].map(pauseAt)).toEqual([10 * SECOND, MINUTE, HOUR]);
    expect(placed({ method: 'transfer' }).state.checkAt).toBe(NOW + 14 * DAY);
    expect(paid().state.checkAt).toBeUndefined();
  });
});

test('money is fulfilled even after a cancellation, but only once and only in the right amount', () => {
  const canceled = placed();
  canceled.cancel();
  expect([
    canceled.whyCannotFulfill({ amount: 10_000, currency: 'EUR' }),
    placed().whyCannotFulfill({ amount: 10_001, currency: 'EUR' }),
    placed().whyCannotFulfill({ amount: 10_000, currency: 'USD' }),
    paid().whyCannotFulfill({ amount: 10_000, currency: 'EUR' }),
  ]).toEqual([undefined, 'wrong-amount', 'wrong-amount', 'second-payment']);
});

describe('a refund of 3 credits for 100.00', () => {
  it.each([
    // left, bonus, refunded so far → amount, credits
    [3, 0, 0, 10_000, 3],
    [2, 0, 0, 6666, 2],
    [2, 1, 0, 6666, 2],
    [0, 1, 0, 0, 0],
    [3, 0, 4000, 6000, 3],
  ])(
    'with %i left, a bonus of %i and %i refunded is proposed as %i for %i',
    (unused, bonus, before, amount, credits) => {
      const order = paid();
      if (before > 0) refund(order, before);
      expect(proposeRefund(order.state, left(unused, bonus))).toEqual({ amount, credits });
    },
  );

  it.each([
    [{}, { amount: 6666, credits: 2 }],
    [{ credits: 1 }, { amount: 3333, credits: 1 }],
    [{ credits: 3 }, { amount: 6666, credits: 3 }],
    [{ amount: 500 }, { amount: 500, credits: 2 }],
    [
      { amount: 10_000, credits: 0 },
      { amount: 10_000, credits: 0 },
    ],
  ])('with 2 left and a bonus, asked as %j, is %j', (wish, expected) => {
    expect(planRefund(paid().state, left(2, 1), wish)).toMatchObject(expected);
  });

  it.each([
    [{ amount: 10_001 }, 'refund-too-large'],
    [{ credits: 4 }, 'refund-too-large'],
    [{ credits: 0 }, 'refund-too-large'],
    [{ amount: 0 }, 'invalid amount'],
    [{ credits: -1 }, 'invalid credits'],
  ])('asked as %j is %s', (wish, expected) => {
    expect(verdict(() => planRefund(paid().state, left(2, 1), wish))).toBe(expected);
  });

  it('waits for an open dispute, and for the payment', () => {
    const disputed = paid();
    disputed.noteOpenDisputes('payment', [{ id: 'dispute', amount: 10_000 }]);
    expect([disputed, placed()].map(({ state }) => verdict(() => planRefund(state, left(3), {})))).toEqual([
      'order-disputed',
      'order-not-paid',
    ]);
  });

  it('gives a second payment back first, with no credits, and that ends the alert', () => {
    const order = paid();
    order.keepUnfulfilled({
      id: 'second',
      method: 'online',
      at: NOW,
      amount: 10_000,
      currency: 'EUR',
      problem: 'second-payment',
    });
    expect(order.state).toMatchObject({ status: 'paid', alerts: ['unfulfilled-payment'] });
    expect(planRefund(order.state, left(2), {})).toMatchObject({
      payment: { id: 'second' },
      amount: 10_000,
      credits: 0,
    });

    expect(planRefund(order.state, left(2), { unfulfilled: false })).toMatchObject({
      payment: { id: 'payment' },
      amount: 6666,
    });

    expect(refund(order, 10_000, { paymentId: 'second' }).tax).toBe(0);
    expect(verdict(() => planRefund(order.state, left(2), { amount: 10_000, unfulfilled: true }))).toBe(
      'refund-too-large',
    );
    expect(order.state.alerts).toEqual([]);
    expect(proposeRefund(order.state, left(2))).toEqual({ amount: 6666, credits: 2 });
  });

  it("made at the provider waits for the studio's own to be refused, and never passes the total", () => {
    const amountBooked = (status) => {
      const order = paid();
      refund(order, 4000, { status });
      return outsideRefund(order.state, order.payment('payment'), 10_000)?.amount;
    };
    expect(['unsent', 'succeeded', 'failed'].map(amountBooked)).toEqual([undefined, 6000, 10_000]);
  });
});

test('however an order is refunded in parts, their tax adds up to its own', () => {
  const amounts = fc.array(fc.integer({ min: 1, max: 5000 }), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(amounts, (parts) => {
      const order = paid({ price: parts.reduce((sum, part) => sum + part) });
      const taxes = parts.map((part) => refund(order, part).tax);
      expect(taxes.reduce((sum, tax) => sum + tax)).toBe(order.state.price.tax);
      expect(taxes.every((tax, at) => tax >= 0 && tax <= parts[at])).toBe(true);
    }),
    { seed: 14 },
  );
});
