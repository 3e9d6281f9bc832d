import type { Currency } from '../../currency.js';
import type { Instant } from '../../time/instant.js';
import type { OrderState, Payment, PaymentMethod, Refund } from '../order/state.js';

export const JOURNAL_KINDS = ['payment', 'refund', 'dispute', 'reversal'] as const;

/** One movement of money. Entries are appended and never change, and the revenue is their sum. */
export interface JournalEntry {
  /** Says what it is for, so that nothing can be entered twice. */
  readonly id: string;
  readonly at: Instant;
  /** A `reversal` takes back a refund that failed, or a lost dispute that was won after all. */
  readonly kind: (typeof JOURNAL_KINDS)[number];
  readonly orderUuid: string;
  readonly userUuid: string;
  readonly productUuid: string;
  /** As it was sold. */
  readonly productName: string;
  readonly method: PaymentMethod;
  readonly currency: Currency;
  /** Negative for money that left. It includes `tax`, which has the same sign. */
  readonly amount: number;
  readonly tax: number;
  readonly taxRate: number;
  /** Absent for money that bought nothing, which has no receipt and no tax. */
  readonly documentNumber?: string;
}

export const paymentEntryId = (paymentId: string): string => `payment:${paymentId}`;

export function paymentEntry(order: OrderState, payment: Payment): JournalEntry {
  const isSale = payment.problem === undefined;
  return {
    ...entryAbout(order, payment),
    id: paymentEntryId(payment.id),
    at: payment.at,
    kind: 'payment',
    amount: payment.amount,
    tax: isSale ? order.price.tax : 0,
    documentNumber: isSale ? order.receiptNumber : undefined,
  };
}

export function refundEntry(order: OrderState, payment: Payment, refund: Refund): JournalEntry {
  return {
    ...entryAbout(order, payment),
    id: `refund:${refund.uuid}`,
    at: refund.at,
    kind: refund.source === 'dispute' ? 'dispute' : 'refund',
    amount: -refund.amount,
    tax: 0 - refund.tax,
    documentNumber: refund.creditNoteNumber,
  };
}

export function reversalEntry(
  order: OrderState,
  payment: Payment,
  refund: Refund,
  at: Instant,
): JournalEntry {
  return {
    ...entryAbout(order, payment),
    id: `reversal:${refund.uuid}`,
    at,
    kind: 'reversal',
    amount: refund.amount,
    tax: refund.tax,
    documentNumber: refund.reversalNumber,
  };
}

function entryAbout(
  { uuid: orderUuid, userUuid, product, price }: OrderState,
  { method, currency, problem }: Payment,
): Omit<JournalEntry, 'id' | 'at' | 'kind' | 'amount' | 'tax'> {
  const taxRate = problem ? 0 : price.taxRate;
  return {
    orderUuid,
    userUuid,
    productUuid: product.uuid,
    productName: product.name,
    method,
    currency,
    taxRate,
  };
}
