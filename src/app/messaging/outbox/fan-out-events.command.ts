import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { SYSTEM } from '../../../domain/actor.js';
import type { PastEvent } from '../../../domain/events/event.js';
import { type EventBatch, EventSubscriber } from '../../event-subscriber.js';
import { Registry } from '../../registry.js';
import { DeliveriesReadModel } from '../deliveries/deliveries.read-model.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';

const BATCH = 200;

/** Hands a batch of new events to every subscriber. Answers whether more may be waiting. */
export class FanOutEvents extends Command<boolean> {}

@CommandHandler(FanOutEvents)
export class FanOutEventsHandler implements ICommandHandler<FanOutEvents> {
  constructor(
    private readonly unitOfWork: MessagingUnitOfWork,
    private readonly registry: Registry,
    private readonly records: DeliveriesReadModel,
  ) {}

  execute(): Promise<boolean> {
    return this.unitOfWork.run({ actor: SYSTEM, lock: 'outbox' }, async (transaction) => {
      const uuids = await transaction.outbox.take(BATCH);
      if (uuids.length === 0) return false;
      let events: Promise<PastEvent[]> | undefined;
      const batch: EventBatch = () => (events ??= this.records.events(uuids));
      for (const subscriber of this.registry.all(EventSubscriber))
        await subscriber.handle(batch, transaction);
      return uuids.length === BATCH;
    });
  }
}
