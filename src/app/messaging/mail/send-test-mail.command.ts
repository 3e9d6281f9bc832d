import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { conflict, forbidden } from '../../../domain/errors.js';
import { Clock } from '../../clock.js';
import { UsersReadModel } from '../../identity/users/users.read-model.js';
import { newUuid } from '../../new-uuid.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { NotDelivered } from '../deliveries/channel.js';
import { testEmail } from './account-emails.js';
import { assertMailIsSetUp, Mailer } from './mailer.js';

const PATIENCE_MS = 20_000;

/** Mails the caller at once and not through the worker, so that they learn the outcome. */
export class SendTestMail extends Command<void> {
  constructor(readonly actor: Actor) {
    super();
  }
}

@CommandHandler(SendTestMail)
export class SendTestMailHandler implements ICommandHandler<SendTestMail> {
  constructor(
    private readonly mailer: Mailer,
    private readonly users: UsersReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor }: SendTestMail): Promise<void> {
    assertAdmin(actor, 'error.forbidden.sendTestMail');
    const person = await this.users.get(actor.uuid, this.clock.now());
    if (!person) throw forbidden('error.forbidden.testMailWithKey');
    assertMailIsSetUp(this.mailer, 'error.mail.offForTest');

    const { name: studioName } = await this.studio.settings();
    const content = testEmail(studioName);
    const to = { name: person.displayName, address: person.email };
    try {
      await this.mailer.send({ uuid: newUuid(), to, studioName, content }, AbortSignal.timeout(PATIENCE_MS));
    } catch (error) {
      if (!(error instanceof NotDelivered)) throw error;
      throw conflict('mail-not-sent', 'error.mail.notSent', { problem: error.message });
    }
  }
}
