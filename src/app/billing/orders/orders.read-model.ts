import type { RefundWish } from '../../../domain/billing/order/refund-plan.js';
import type { OrderState, OrderStatus } from '../../../domain/billing/order/state.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { Span } from '../../../domain/time/span.js';
import type { Page, ValidPageRequest } from '../../paging.js';

export interface OrderSearch {
  readonly userUuid?: string;
  readonly status?: OrderStatus;
  readonly hasAlerts?: boolean;
  readonly placed: Span;
}

export interface OrderView {
  readonly order: OrderState;
  readonly buyerName: string;
  readonly refundable: Required<RefundWish>;
}

export abstract class OrdersReadModel {
  abstract get(uuid: string): Promise<OrderState | undefined>;
  abstract uuidOfPayment(paymentId: string): Promise<string | undefined>;
  /** Newest first. */
  abstract search(search: OrderSearch, page: ValidPageRequest): Promise<Page<OrderState>>;
  abstract views(orders: readonly OrderState[], now: Instant): Promise<OrderView[]>;
  /** Those that the worker has to look at, soonest first. */
  abstract toCheck(limit: number): Promise<{ uuid: string; checkAt?: Instant }[]>;
  abstract hintCursor(): Promise<string | undefined>;
}

/** Alerts and the notes on refunds are for staff. */
export function asSeenByBuyer(view: OrderView): OrderView {
  const refunds = view.order.refunds.map((refund) => ({ ...refund, note: undefined }));
  return { ...view, order: { ...view.order, alerts: [], refunds } };
}
