import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { VISITOR } from '../../../domain/actor.js';
import { DomainError } from '../../../domain/errors.js';
import { validEmail } from '../../../domain/identity/email.js';
import { message } from '../../../domain/message.js';
import { newDelivery } from '../../../domain/messaging/delivery/delivery.js';
import { CredentialsReadModel } from '../../identity/auth/credentials.read-model.js';
import { IdentityProvider } from '../../identity/auth/identity-provider.js';
import { newUuid } from '../../new-uuid.js';
import { MessagingUnitOfWork } from '../messaging.unit-of-work.js';
import { assertMailIsSetUp, Mailer, PASSWORD_RESET } from './mailer.js';

/** Mails a link to whoever has the address. The answer is the same if nobody has. */
export class RequestPasswordReset extends Command<void> {
  constructor(readonly email: string) {
    super();
  }
}

@CommandHandler(RequestPasswordReset)
export class RequestPasswordResetHandler implements ICommandHandler<RequestPasswordReset> {
  constructor(
    private readonly unitOfWork: MessagingUnitOfWork,
    private readonly credentials: CredentialsReadModel,
    private readonly provider: IdentityProvider,
    private readonly mailer: Mailer,
  ) {}

  async execute({ email }: RequestPasswordReset): Promise<void> {
    if (this.provider.client) {
      throw new DomainError('forbidden', 'passwords-off', message('error.signIn.resetAtFirebase'));
    }
    assertMailIsSetUp(this.mailer, 'error.mail.offForReset');
    const person = await this.credentials.byEmail(validEmail(email));
    if (!person) return;
    const mail = { channel: 'mail', topic: PASSWORD_RESET, recipientUuid: person.uuid } as const;
    await this.unitOfWork.run({ actor: VISITOR, lock: PASSWORD_RESET }, ({ deliveries, now }) =>
      deliveries.save(newDelivery(newUuid(), mail, now)),
    );
  }
}
