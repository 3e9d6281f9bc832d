import type {
  CheckoutRequest,
  GatewayStatus,
  PaymentHint,
  ProviderCheckout,
  ProviderDispute,
  ProviderRefund,
  RefundRequest,
} from '../../app/billing/payment-gateway.js';
import {
  PRETEND_PAGE_PATH,
  type PretendCheckout,
  PretendPayments,
} from '../../app/billing/pretend-payments.js';
import { PaymentsOff } from './payments-off.js';

/** Keeps all in memory. An order has one checkout, whose id and whose payment's id are made of the order's uuid. */
export class PretendGateway extends PretendPayments {
  readonly status: GatewayStatus = { mode: 'pretend', takesWebhooks: false };
  readonly #checkouts = new Map<string, PretendCheckout>();
  readonly #refunds = new Map<string, ProviderRefund & { paymentId: string }>();

  checkoutOf(orderUuid: string): PretendCheckout | undefined {
    return this.#checkouts.get(idFor(orderUuid));
  }

  conclude(orderUuid: string, status: PretendCheckout['status']): void {
    const checkout = this.checkoutOf(orderUuid);
    if (checkout?.status === 'open') this.#checkouts.set(idFor(orderUuid), { ...checkout, status });
  }

  assertCanCharge(): void {}

  assertCanRefund(): void {}

  verifyConnection(): Promise<void> {
    return Promise.resolve();
  }

  openCheckout(request: CheckoutRequest): Promise<ProviderCheckout> {
    const checkout = this.checkoutOf(request.orderUuid) ?? { ...request, status: 'open' };
    this.#checkouts.set(idFor(request.orderUuid), checkout);
    return Promise.resolve(describe(checkout));
  }

  checkout(id: string): Promise<ProviderCheckout | undefined> {
    const checkout = this.#checkouts.get(id);
    return Promise.resolve(checkout && describe(checkout));
  }

  closeCheckout(id: string): Promise<ProviderCheckout | undefined> {
    const checkout = this.#checkouts.get(id);
    if (checkout) this.conclude(checkout.orderUuid, 'expired');
    return this.checkout(id);
  }

  refund({ refundUuid, paymentId, amount }: RefundRequest): Promise<ProviderRefund> {
    const refund = { id: idFor(refundUuid), refundUuid, paymentId, amount, status: 'succeeded' } as const;
    this.#refunds.set(refundUuid, refund);
    return Promise.resolve(refund);
  }

  refundsOf(paymentId: string): Promise<ProviderRefund[]> {
    return Promise.resolve([...this.#refunds.values()].filter((refund) => refund.paymentId === paymentId));
  }

  disputesOf(): Promise<ProviderDispute[]> {
    return Promise.resolve([]);
  }

  readWebhook(): Promise<never> {
    return new PaymentsOff().readWebhook();
  }

  hintsSince(cursor: string | undefined): Promise<{ hints: PaymentHint[]; cursor?: string }> {
    return Promise.resolve({ hints: [], cursor });
  }
}

const idFor = (uuid: string): string => `pretend-${uuid}`;

function describe({ orderUuid, status, amount, currency, returnUrl }: PretendCheckout): ProviderCheckout {
  const id = idFor(orderUuid);
  const url = new URL(`${PRETEND_PAGE_PATH}/${orderUuid}`, returnUrl).href;
  return { id, orderUuid, status, url, payment: status === 'paid' ? { id, amount, currency } : undefined };
}
