import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertPerson } from '../../../domain/actor.js';
import { newDelivery } from '../../../domain/messaging/delivery/delivery.js';
import { newUuid } from '../../new-uuid.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';
import { assertMailIsSetUp, CONFIRMATION, Mailer } from './mailer.js';

/** Mails the caller a new link to confirm their address. Nothing is sent if it is confirmed by then. */
export class RequestConfirmation extends Command<void> {
  constructor(readonly actor: Actor) {
    super();
  }
}

@CommandHandler(RequestConfirmation)
export class RequestConfirmationHandler implements ICommandHandler<RequestConfirmation> {
  constructor(
    private readonly unitOfWork: MessagingUnitOfWork,
    private readonly mailer: Mailer,
  ) {}

  async execute({ actor }: RequestConfirmation): Promise<void> {
    assertPerson(actor, 'error.forbidden.confirmEmail');
    assertMailIsSetUp(this.mailer, 'error.mail.offForConfirmation');
    const message = { channel: 'mail', topic: CONFIRMATION, recipientUuid: actor.uuid } as const;
    await this.unitOfWork.run({ actor, lock: CONFIRMATION }, ({ deliveries, now }) =>
      deliveries.save(newDelivery(newUuid(), message, now)),
    );
  }
}
