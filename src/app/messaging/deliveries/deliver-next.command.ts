import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { SYSTEM } from '../../../domain/actor.js';
import { afterFailure, claimed, type Delivery } from '../../../domain/messaging/delivery/delivery.js';
import { Registry } from '../../registry.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';
import { Channel, NotDelivered } from './channel.js';
import { DeliveriesReadModel } from './deliveries.read-model.js';

export interface Attempt {
  readonly delivery: Delivery;
  /** Absent if it arrived. */
  readonly failure?: Error;
}

/** Makes one attempt at the recipient's next delivery, if one is due. `signal` gives the attempt up. */
export class DeliverNext extends Command<Attempt | undefined> {
  constructor(
    readonly recipientUuid: string,
    readonly signal: AbortSignal,
  ) {
    super();
  }
}

@CommandHandler(DeliverNext)
export class DeliverNextHandler implements ICommandHandler<DeliverNext> {
  constructor(
    private readonly unitOfWork: MessagingUnitOfWork,
    private readonly registry: Registry,
    private readonly records: DeliveriesReadModel,
  ) {}

  async execute({ recipientUuid, signal }: DeliverNext): Promise<Attempt | undefined> {
    // Not the person's own lock, where their bookings would wait behind their mail.
    const work = { actor: SYSTEM, lock: `deliveries to ${recipientUuid}` };
    const delivery = await this.unitOfWork.run(work, async ({ deliveries, now }) => {
      const due = await deliveries.nextDueTo(recipientUuid);
      const mine = due && claimed(due, now);
      if (mine) deliveries.save(mine);
      return mine;
    });
    if (!delivery) return undefined;

    const failure = await Promise.race([this.#send(delivery, signal), givenUp(signal)]);

    await this.unitOfWork.run(work, async ({ deliveries, now }) => {
      if (!failure) return deliveries.remove(delivery.uuid);
      // If the lease ran out and another worker has claimed it, the outcome is theirs to record.
      if ((await deliveries.get(delivery.uuid))?.attempts !== delivery.attempts) return;
      const problem =
        failure instanceof NotDelivered ? failure.message : 'Spotter could not prepare it. See its log.';
      deliveries.save(afterFailure(delivery, problem, now));
    });
    return { delivery, failure };
  }

  async #send(delivery: Delivery, signal: AbortSignal): Promise<Error | undefined> {
    try {
      const [event] = delivery.eventUuid === undefined ? [] : await this.records.events([delivery.eventUuid]);
      const channel = this.registry.all(Channel).find(({ name }) => name === delivery.channel);
      if (!channel) throw new Error(`There is no channel ${delivery.channel}`);
      await channel.send(delivery, event, signal);
      return undefined;
    } catch (error) {
      return error as Error;
    }
  }
}

function givenUp(signal: AbortSignal): Promise<Error> {
  return new Promise((resolve) => {
    const giveUp = (): void => resolve(new NotDelivered('There was no answer in time.'));
    if (signal.aborted) giveUp();
    else signal.addEventListener('abort', giveUp);
  });
}
