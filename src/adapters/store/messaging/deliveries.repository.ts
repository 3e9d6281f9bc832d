import type { Outbox } from '../../../app/messaging/outbox.js';
import type { Delivery, DeliveryRepository } from '../../../domain/messaging/delivery/delivery.js';
import type { ChangeSet } from '../change-set.js';
import { outboxTable } from '../events.table.js';
import { deliveriesByDueTime, deliveriesByRecipient, deliveriesTable } from './deliveries.table.js';

export class StoredOutbox implements Outbox {
  constructor(private readonly changes: ChangeSet) {}

  async take(limit: number): Promise<string[]> {
    return (await this.changes.removeFound(outboxTable.byKey, { limit })).map((row) => row.eventUuid);
  }
}

export class StoredDeliveries implements DeliveryRepository {
  constructor(private readonly changes: ChangeSet) {}

  get(uuid: string): Promise<Delivery | undefined> {
    return this.changes.read(deliveriesTable, uuid);
  }

  async nextDueTo(recipientUuid: string): Promise<Delivery | undefined> {
    const criteria = { where: { recipientUuid }, to: this.changes.now + 1, limit: 1 };
    return (await this.changes.find(deliveriesByDueTime, criteria))[0];
  }

  allTo(recipientUuid: string, limit: number): Promise<Delivery[]> {
    return this.changes.find(deliveriesByRecipient, { where: { recipientUuid }, limit });
  }

  save(delivery: Delivery): void {
    this.changes.put(deliveriesTable, delivery);
  }

  async remove(uuid: string): Promise<void> {
    await this.changes.remove(deliveriesTable, uuid);
  }
}
