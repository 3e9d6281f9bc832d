import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { notFound } from '../../../domain/errors.js';
import { sentAgain } from '../../../domain/messaging/delivery/delivery.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';

export class RetryDelivery extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly deliveryUuid: string,
  ) {
    super();
  }
}

@CommandHandler(RetryDelivery)
export class RetryDeliveryHandler implements ICommandHandler<RetryDelivery> {
  constructor(private readonly unitOfWork: MessagingUnitOfWork) {}

  async execute({ actor, deliveryUuid }: RetryDelivery): Promise<void> {
    assertAdmin(actor, 'error.forbidden.retryDelivery');
    await this.unitOfWork.run({ actor, lock: deliveryUuid }, async ({ deliveries, now }) => {
      const delivery = await deliveries.get(deliveryUuid);
      if (!delivery) throw notFound('delivery');
      deliveries.save(sentAgain(delivery, now));
    });
  }
}
