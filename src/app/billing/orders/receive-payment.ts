import type { Actor } from '../../../domain/actor.js';
import { paymentEntry } from '../../../domain/billing/books/journal.js';
import { lastDayOfPack, receiptFor } from '../../../domain/billing/books/receipt.js';
import { expiryOf } from '../../../domain/billing/credits/pack.js';
import type { Order } from '../../../domain/billing/order/order.js';
import type { OrderState, Payment, PaymentMethod } from '../../../domain/billing/order/state.js';
import { isErased } from '../../../domain/identity/erasure.js';
import { todayAt } from '../../../domain/studio/studio.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import type { BillingTransaction } from '../billing.unit-of-work.js';

export type ArrivedMoney = Omit<Payment, 'at' | 'problem'>;

/** Its id is the order's, so it cannot be recorded twice. */
export function deskPayment({ uuid, price }: OrderState, method: PaymentMethod): ArrivedMoney {
  return { id: uuid, method, amount: price.total, currency: price.currency };
}

/** Money has arrived, by whatever way. It is booked, and buys the order's pack if it can. */
export async function receivePayment(
  transaction: BillingTransaction,
  order: Order,
  money: ArrivedMoney,
  actor: Actor,
): Promise<void> {
  if (order.hasPayment(money.id)) return;
  const { users, books, studio, now } = transaction;
  const buyer = (await users.get(order.state.userUuid)).state;
  const problem =
    order.whyCannotFulfill(money) ??
    (isErased(buyer) ? 'person-erased' : undefined) ??
    ((await useUpLimits(transaction, order.state)) ? undefined : 'limit-reached');

  if (problem) {
    order.keepUnfulfilled({ ...money, at: now, problem });
    await releaseLimits(transaction, order.state);
  } else {
    const number = await books.updateNumbering('receipts', (numbering) => numbering.take());
    order.fulfill({ ...money, at: now }, number);
    books.issue(receiptFor(order.state, buyer.displayName, { number, studio: await studio.settings(), now }));
    await grantPack(transaction, order.state, actor);
  }
  books.enter(paymentEntry(order.state, order.payment(money.id)));
}

export async function grantPack(
  { accounts, studio, now }: BillingTransaction,
  { uuid: orderUuid, userUuid, product }: OrderState,
  actor: Actor,
): Promise<void> {
  const settings = await studio.settings();
  const expiresOn = lastDayOfPack(product, todayAt(settings, now));
  const expiresAt = expiryOf({ expiresOn }, TimeZone.named(settings.timeZone));
  await accounts.update(userUuid, (account) =>
    account.buy({ orderUuid, amount: product.credits, covers: product.covers, expiresAt }, actor),
  );
}

/** An order that has ended unpaid gives back the uses that it held. */
export async function releaseLimits(
  { customers, codes }: BillingTransaction,
  order: OrderState,
): Promise<void> {
  if (order.status === 'pending') return;
  await customers.update(order.userUuid, async (customer) => {
    if (!customer.isHolding(order.uuid)) return;
    customer.release(order.uuid);
    if (order.code) await codes.update(order.code.uuid, (code) => code.giveUseBack());
  });
}

/** An order that is paid after it has ended holds nothing any more, and others may have used up what it needs. */
function useUpLimits({ customers, codes }: BillingTransaction, order: OrderState): Promise<boolean> {
  return customers.update(order.userUuid, async (customer) => {
    if (!customer.isHolding(order.uuid)) {
      if (customer.hasHad(order.product) || customer.hasUsed(order.code?.uuid)) return false;
      if (order.code) {
        if (!(await codes.update(order.code.uuid, (code) => code.hasUseLeft))) return false;
        await codes.update(order.code.uuid, (code) => code.takeUse());
      }
    }
    customer.buy(order);
    return true;
  });
}
