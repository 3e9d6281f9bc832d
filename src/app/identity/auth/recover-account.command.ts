import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { normalizeEmail } from '../../../domain/identity/email.js';
import { validPassword } from '../../../domain/identity/password.js';
import { UserFeeds } from '../access.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';
import { CredentialsReadModel } from './credentials.read-model.js';
import { nobodyHas } from './find-account.query.js';
import { PasswordHasher } from './password-hasher.js';

/** Sets a password without the old one, for someone who is locked out. */
export class RecoverAccount extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly email: string,
    readonly password: string,
  ) {
    super();
  }
}

@CommandHandler(RecoverAccount)
export class RecoverAccountHandler implements ICommandHandler<RecoverAccount> {
  constructor(
    private readonly unitOfWork: IdentityUnitOfWork,
    private readonly credentials: CredentialsReadModel,
    private readonly hasher: PasswordHasher,
    private readonly feeds: UserFeeds,
  ) {}

  async execute({ actor, email, password }: RecoverAccount): Promise<void> {
    assertAdmin(actor, 'error.forbidden.setOthersPassword');
    const passwordHash = await this.hasher.hash(validPassword('password', password));
    const person = await this.credentials.byEmail(normalizeEmail(email));
    if (!person) throw nobodyHas(email);

    await this.unitOfWork.run({ actor, lock: person.uuid }, async (transaction) => {
      await transaction.users.update(person.uuid, (user) => user.setPassword(passwordHash));
      await this.feeds.revoke(transaction, person.uuid);
    });
  }
}
