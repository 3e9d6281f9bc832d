import { Injectable } from '@nestjs/common';
import type { NewWork, WorkSignal } from '../../../app/messaging/deliveries/work-signal.js';
import type { Delivery, DeliveryTarget } from '../../../domain/messaging/delivery/delivery.js';
import { outboxTable } from '../events.table.js';
import type { Write } from '../store.js';
import { TransactionRunner } from '../transaction-runner.js';
import { deliveriesTable } from './deliveries.table.js';

@Injectable()
export class StoreWorkSignal implements WorkSignal {
  #listener?: (work: NewWork) => void;

  constructor(runner: TransactionRunner) {
    runner.afterCommit((writes) => this.#listener?.(workIn(writes)));
  }

  listen(listener: ((work: NewWork) => void) | undefined): void {
    this.#listener = listener;
  }
}

/** What a commit leaves for the worker to do at once. */
function workIn(writes: readonly Write[]): NewWork {
  const recipients: DeliveryTarget[] = [];
  let hasEvents = false;
  for (const write of writes) {
    if (write.table === outboxTable) hasEvents ||= write.kind === 'insert';
    if (write.table === deliveriesTable && 'row' in write && write.row.attempts === 0) {
      recipients.push(write.row as unknown as Delivery);
    }
  }
  return { hasEvents, recipients };
}
