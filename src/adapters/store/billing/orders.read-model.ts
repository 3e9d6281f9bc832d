import { Injectable } from '@nestjs/common';
import type {
  OrderSearch,
  OrdersReadModel,
  OrderView,
} from '../../../app/billing/orders/orders.read-model.js';
import type { Page, ValidPageRequest } from '../../../app/paging.js';
import { paymentEntryId } from '../../../domain/billing/books/journal.js';
import { packsValidAt } from '../../../domain/billing/credits/pack.js';
import { proposeRefund } from '../../../domain/billing/order/refund-plan.js';
import type { OrderState } from '../../../domain/billing/order/state.js';
import type { Instant } from '../../../domain/time/instant.js';
import { findPage } from '../cursor.js';
import { namesOf } from '../identity/names.js';
import { findRows, getRow, getRows } from '../reading.js';
import { Store } from '../store.js';
import { journalTable } from './books.table.js';
import { accountsTable } from './credits.table.js';
import {
  hintCursorTable,
  ordersNewestFirst,
  ordersTable,
  ordersToCheck,
  THE_PROVIDER,
} from './orders.table.js';

@Injectable()
export class StoreOrdersReadModel implements OrdersReadModel {
  constructor(private readonly store: Store) {}

  get(uuid: string): Promise<OrderState | undefined> {
    return getRow(this.store, ordersTable, uuid);
  }

  async uuidOfPayment(paymentId: string): Promise<string | undefined> {
    return (await getRow(this.store, journalTable, paymentEntryId(paymentId)))?.orderUuid;
  }

  search({ placed, ...where }: OrderSearch, page: ValidPageRequest): Promise<Page<OrderState>> {
    return findPage(this.store, ordersNewestFirst, [{ where, from: placed.start, to: placed.end }], page);
  }

  async views(orders: readonly OrderState[], now: Instant): Promise<OrderView[]> {
    const buyers = orders.map(({ userUuid }) => userUuid);
    const [nameOf, accounts] = await Promise.all([
      namesOf(this.store, buyers),
      getRows(this.store, accountsTable, buyers),
    ]);
    return orders.map((order) => ({
      order,
      buyerName: nameOf(order.userUuid),
      refundable: proposeRefund(order, packsValidAt(accounts.get(order.userUuid)?.packs ?? [], now)),
    }));
  }

  toCheck(limit: number): Promise<{ uuid: string; checkAt?: Instant }[]> {
    return findRows(this.store, ordersToCheck, { limit });
  }

  async hintCursor(): Promise<string | undefined> {
    return (await getRow(this.store, hintCursorTable, THE_PROVIDER))?.cursor;
  }
}
