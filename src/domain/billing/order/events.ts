import type { Money } from '../../currency.js';
import type { PaymentMethod, PaymentProblem, RefundSource } from './state.js';

/** What every event of an order says. `amount` is its total, or that of the payment or refund in question. */
interface OrderFacts extends Money {
  readonly orderUuid: string;
  readonly productUuid: string;
  readonly method: PaymentMethod;
}

interface RefundFacts {
  readonly refundUuid: string;
  readonly source: RefundSource;
  readonly credits: number;
  /** Of the credit note, or of the document that reverses it. */
  readonly documentNumber?: string;
}

interface Details {
  'order.placed': object;
  'order.paid': { receiptNumber: string; credits: number };
  'order.failed': object;
  /** `lapsed` is true if nobody asked for it: it stayed unpaid for too long. */
  'order.canceled': { lapsed: boolean };
  'order.payment-unfulfilled': { problem: PaymentProblem };
  'order.refunded': RefundFacts;
  'order.refund-failed': RefundFacts;
  'order.disputed': object;
  /** The bank took `amount` more than was left of the payment, which the books cannot hold. */
  'order.dispute-excess': object;
  'order.booking-refused': { refusal: string };
  'order.alerts-dismissed': object;
}

export type OrderChange = {
  [Type in keyof Details]: { type: Type; data: Details[Type] & Partial<OrderFacts> };
}[keyof Details];

export type OrderEvent = {
  [Type in keyof Details]: {
    readonly type: Type;
    readonly userUuid: string;
    readonly data: Details[Type] & OrderFacts;
  };
}[keyof Details];
