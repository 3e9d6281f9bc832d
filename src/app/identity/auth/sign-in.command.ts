import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { VISITOR } from '../../../domain/actor.js';
import { DomainError } from '../../../domain/errors.js';
import { normalizeEmail } from '../../../domain/identity/email.js';
import { startSession } from '../../../domain/identity/session.js';
import { message } from '../../../domain/message.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';
import { newToken } from '../token.js';
import { CredentialsReadModel } from './credentials.read-model.js';
import { PasswordHasher } from './password-hasher.js';
import type { SignedIn } from './signed-in.js';

export class SignIn extends Command<SignedIn> {
  constructor(
    readonly email: string,
    readonly password: string,
  ) {
    super();
  }
}

@CommandHandler(SignIn)
export class SignInHandler implements ICommandHandler<SignIn> {
  constructor(
    private readonly unitOfWork: IdentityUnitOfWork,
    private readonly credentials: CredentialsReadModel,
    private readonly hasher: PasswordHasher,
  ) {}

  async execute({ email, password }: SignIn): Promise<SignedIn> {
    const holder = await this.credentials.byEmail(normalizeEmail(email));
    const matches = await this.hasher.matches(password, holder?.passwordHash);
    if (!holder?.active || !matches) {
      throw new DomainError(
        'unauthenticated',
        'invalid-credentials',
        message('error.signIn.wrongCredentials'),
      );
    }

    // The session takes the epoch that was read with the hash: if the password changed meanwhile, it is born dead.
    const token = newToken();
    await this.unitOfWork.run({ actor: VISITOR, lock: token.hash }, ({ sessions, now }) => {
      sessions.add(startSession(holder, token.hash, now));
    });
    return { uuid: holder.uuid, token: token.secret };
  }
}
