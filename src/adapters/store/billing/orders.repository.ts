import { Order, type OrderRepository } from '../../../domain/billing/order/order.js';
import { notFound } from '../../../domain/errors.js';
import type { ChangeSet } from '../change-set.js';
import { hintCursorTable, ordersTable, THE_PROVIDER } from './orders.table.js';

export class StoredOrders implements OrderRepository {
  constructor(private readonly changes: ChangeSet) {}

  add({ state, events }: Order): void {
    this.changes.put(ordersTable, { ...state, hasAlerts: state.alerts.length > 0 });
    this.changes.record(events);
  }

  async update<T>(uuid: string, change: (order: Order) => T | Promise<T>): Promise<T> {
    const row = await this.changes.read(ordersTable, uuid);
    if (!row) throw notFound('order');
    const order = new Order(row, this.changes.now);
    const result = await change(order);
    if (order.state !== row) this.add(order);
    return result;
  }
}

export class StoredHintCursor {
  constructor(private readonly changes: ChangeSet) {}

  async set(cursor: string): Promise<void> {
    await this.changes.read(hintCursorTable, THE_PROVIDER);
    this.changes.put(hintCursorTable, { id: THE_PROVIDER, cursor });
  }
}
