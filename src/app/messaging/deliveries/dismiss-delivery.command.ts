import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { notFound } from '../../../domain/errors.js';
import { assertFailed } from '../../../domain/messaging/delivery/delivery.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';

export class DismissDelivery extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly deliveryUuid: string,
  ) {
    super();
  }
}

@CommandHandler(DismissDelivery)
export class DismissDeliveryHandler implements ICommandHandler<DismissDelivery> {
  constructor(private readonly unitOfWork: MessagingUnitOfWork) {}

  async execute({ actor, deliveryUuid }: DismissDelivery): Promise<void> {
    assertAdmin(actor, 'error.forbidden.dismissDelivery');
    await this.unitOfWork.run({ actor, lock: deliveryUuid }, async ({ deliveries }) => {
      const delivery = await deliveries.get(deliveryUuid);
      if (!delivery) throw notFound('delivery');
      assertFailed(delivery);
      await deliveries.remove(deliveryUuid);
    });
  }
}
