import type { Checkout } from '../../domain/billing/order/state.js';
import { type CheckoutRequest, PaymentGateway } from './payment-gateway.js';

export type PretendOutcome = Extract<Checkout['status'], 'paid' | 'failed'>;

export interface PretendCheckout extends CheckoutRequest {
  readonly status: Checkout['status'];
}

export const PRETEND_PAGE_PATH = '/pretend-payment';

/** The demo's provider, which moves no money. No setting leads to it. */
export abstract class PretendPayments extends PaymentGateway {
  abstract checkoutOf(orderUuid: string): PretendCheckout | undefined;
  /** Does nothing unless the order's page is open. */
  abstract conclude(orderUuid: string, outcome: PretendOutcome): void;
}
