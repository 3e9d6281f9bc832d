import { DAY, HOUR, SECOND } from '../../time/durations.js';
import type { Instant } from '../../time/instant.js';
import {
  fulfillingPayment,
  isBookingDue,
  isPaymentUnderWay,
  type OrderState,
  type PaymentMethod,
} from './state.js';

const LAPSES_AFTER: Partial<Record<PaymentMethod, number>> = { online: DAY, transfer: 14 * DAY };

const PAUSE_BETWEEN_CHECKS = { shortest: 10 * SECOND, longest: HOUR };

/** A bank debit that is under way is waited for, however long it takes. */
export function lapsesAt(order: OrderState): Instant | undefined {
  if (order.status !== 'pending' || isPaymentUnderWay(order)) return undefined;
  return order.placedAt + (LAPSES_AFTER[order.method] ?? 0);
}

export function hasLapsed(order: OrderState, now: Instant): boolean {
  return now >= (lapsesAt(order) ?? Infinity);
}

export function needsCheckout(order: OrderState, now: Instant): boolean {
  return (
    order.status === 'pending' &&
    order.method === 'online' &&
    order.checkouts.length === 0 &&
    !hasLapsed(order, now)
  );
}

/** Whatever is still open is looked at often at first, and more rarely as it ages. Nothing, once all is settled. */
export function nextCheck(order: OrderState, now: Instant): Instant | undefined {
  const { status, method, placedAt, checkouts, refunds } = order;
  const awaitsBuyer =
    (status === 'pending' && method === 'online') ||
    checkouts.some((checkout) => checkout.status === 'open' || checkout.status === 'processing');
  const openSince = [
    ...(awaitsBuyer ? [placedAt] : []),
    ...(isBookingDue(order) ? [fulfillingPayment(order)?.at ?? now] : []),
    ...refunds
      .filter((refund) => refund.status === 'unsent' || refund.status === 'pending')
      .map(({ at }) => at),
  ];
  if (openSince.length === 0) return lapsesAt(order);
  const { shortest, longest } = PAUSE_BETWEEN_CHECKS;
  return now + Math.min(Math.max(Math.round((now - Math.max(...openSince)) / 10), shortest), longest);
}

/** Longer than an outage usually lasts, so the key may lack a permission. An admin who is not told would refund by hand as well. */
export function hasOverdueRefund({ refunds }: OrderState, now: Instant): boolean {
  return refunds.some(({ status, at }) => status === 'unsent' && now - at >= HOUR);
}
